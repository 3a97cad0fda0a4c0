//! From bytes to lines of plain characters, whatever the file's encoding and line ends.

pub(super) mod encoding;
pub(super) mod line;
pub(super) mod source;
pub(super) mod spelling;
