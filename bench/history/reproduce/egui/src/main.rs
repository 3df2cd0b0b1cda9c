//! Shows the bugs of `pairs/egui.yaml` in egui alone. Each line is a pair's id and what was seen.

mod app;
mod bugs;

fn main() {
    // The line below tells of a panic.
    std::panic::set_hook(Box::new(|_| ()));
    for (id, show) in bugs::ALL {
        let seen = std::panic::catch_unwind(show).unwrap_or_else(|_| "it panics".into());
        println!("{id}: {seen}");
    }
}
