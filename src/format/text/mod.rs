//! The formats that are laid out in lines. Each part uses only those above it:
//!
//! | Part | Job |
//! |---|---|
//! | `syntax` | What one line can be: clues, a cage, a size, prose |
//! | `page`, `lines` | The lines ahead, and a place among them |
//! | `fit`, `landmarks`, `header` | What every family needs: its answer, where puzzles end, what comes first |
//! | `label_grid`, `walled_grid`, `clue_list` | Shapes that families build on |
//! | `families` | One reader a family |
//! | `detect`, `notes` | Choosing the family, and telling remarks from puzzles |
//! | `stream` | Going from puzzle to puzzle, and on after a fault |
//! | `quick` | A short cut for a stream of `letters`, exactly as they are written |

mod clue_list;
mod detect;
mod families;
mod fit;
mod header;
mod label_grid;
mod landmarks;
mod lines;
mod notes;
mod page;
pub(super) mod quick;
mod stream;
mod syntax;
mod walled_grid;

pub(super) use stream::TextReader;
