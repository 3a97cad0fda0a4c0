//! What to ask of a scan.

use crate::Limits;

/// Settings for [`scan`](super::survey::scan). The default finds every grid on every page, with no
/// limits.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    pub(super) page: Option<usize>,
    pub(super) corners: Option<[[f32; 2]; 4]>,
    pub(super) limits: Limits,
}

impl Options {
    /// The default.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads only this page, counted from 1.
    pub fn page(mut self, page: usize) -> Self {
        self.page = Some(page);
        self
    }

    /// Reads the one grid that has these corners, in any order. Each is an `[x, y]`, as
    /// [`Reading::corners`](crate::scan::Reading::corners) gives. They are on the first page,
    /// unless another is chosen.
    pub fn corners(mut self, corners: [[f32; 2]; 4]) -> Self {
        self.corners = Some(corners);
        self
    }

    /// When to give up on one page.
    pub fn limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }
}
