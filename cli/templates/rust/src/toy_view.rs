//! A stand-in for your library: a vertical scroll view. Delete it when yours is in.

pub const BAR_WIDTH: f64 = 12.0;
pub const MIN_THUMB: f64 = 16.0;
const WHEEL_STEP: f64 = 30.0;

#[derive(Default)]
pub struct ToyView {
    pub width: f64,
    pub height: f64,
    pub content_height: f64,
    pub offset: f64,
    /// The pointer's y, and the offset, when the thumb was pressed.
    grab: Option<(f64, f64)>,
}

impl ToyView {
    pub fn max_offset(&self) -> f64 {
        (self.content_height - self.height).max(0.0)
    }

    pub fn thumb_length(&self) -> f64 {
        let share = self.height / self.content_height.max(self.height).max(1.0);
        (self.height * share).max(MIN_THUMB).min(self.height)
    }

    pub fn thumb_top(&self) -> f64 {
        if self.max_offset() == 0.0 {
            return 0.0;
        }
        (self.height - self.thumb_length()) * self.offset / self.max_offset()
    }

    pub fn resize(&mut self, width: f64, height: f64, content_height: f64) {
        (self.width, self.height, self.content_height) = (width, height, content_height);
        self.scroll_to(self.offset);
    }

    pub fn scroll_to(&mut self, offset: f64) {
        self.offset = offset.clamp(0.0, self.max_offset());
    }

    pub fn mouse_down(&mut self, x: f64, y: f64) {
        if !self.contains(x, y) || x < self.width - BAR_WIDTH {
            return;
        }
        if y < self.thumb_top() {
            self.scroll_to(self.offset - self.height);
        } else if y >= self.thumb_top() + self.thumb_length() {
            self.scroll_to(self.offset + self.height);
        } else {
            self.grab = Some((y, self.offset));
        }
    }

    pub fn mouse_move(&mut self, y: f64) {
        let free = self.height - self.thumb_length();
        if let Some((start, offset)) = self.grab.filter(|_| free > 0.0) {
            self.scroll_to(offset + (y - start) * self.max_offset() / free);
        }
    }

    pub fn mouse_up(&mut self) {
        self.grab = None;
    }

    pub fn wheel(&mut self, x: f64, y: f64, notches: f64) {
        if self.contains(x, y) {
            self.scroll_to(self.offset + notches * WHEEL_STEP);
        }
    }

    fn contains(&self, x: f64, y: f64) -> bool {
        (0.0..self.width).contains(&x) && (0.0..self.height).contains(&y)
    }
}
