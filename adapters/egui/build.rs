//! Tells the adapter which egui it is built with, since egui does not say, and its API changes.

use std::fs;

/// The releases that changed something which `src/releases.rs` uses.
const CHANGES: [u32; 4] = [28, 29, 34, 37];

fn main() {
    println!("cargo::rerun-if-changed=Cargo.lock");
    let lock = fs::read_to_string("Cargo.lock").expect("cargo writes its lock file first");
    let version = lock
        .lines()
        .skip_while(|&line| line != "name = \"egui\"")
        .nth(1)
        .and_then(|line| line.split('"').nth(1))
        .expect("the lock file names egui");
    println!("cargo::rustc-env=EGUI_VERSION={version}");

    let mut numbers = version.split('.').map(|part| part.parse().unwrap_or(0));
    let release = (numbers.next().unwrap_or(0), numbers.next().unwrap_or(0));
    for minor in CHANGES {
        println!("cargo::rustc-check-cfg=cfg(since_0_{minor})");
        if release >= (0, minor) {
            println!("cargo::rustc-cfg=since_0_{minor}");
        }
    }
}
