//! The lines between cells, and the box characters where they meet.

/// What lies between two neighbouring places.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Edge {
    /// Both are off the grid.
    Absent,
    Inside,
    Wall,
}

impl Edge {
    pub(super) fn between(one: Option<usize>, other: Option<usize>) -> Self {
        match (one, other) {
            (None, None) => Self::Absent,
            _ if one == other => Self::Inside,
            _ => Self::Wall,
        }
    }
}

/// The character where the edges up, down, left and right meet.
pub(super) fn junction(edges: [Edge; 4]) -> char {
    use Edge::{Absent, Inside};
    /// Indexed by which edges are walls, with up as the highest bit.
    const CROSSINGS: [char; 16] =
        ['┼', '┾', '┽', '┿', '╁', '╆', '╅', '╈', '╀', '╄', '╃', '╇', '╂', '╊', '╉', '╋'];
    match edges {
        [Absent, _, Absent, _] => '┏',
        [Absent, _, _, Absent] => '┓',
        [_, Absent, Absent, _] => '┗',
        [_, Absent, _, Absent] => '┛',
        [Absent, Inside, _, _] => '┯',
        [Absent, _, _, _] => '┳',
        [Inside, Absent, _, _] => '┷',
        [_, Absent, _, _] => '┻',
        [_, _, Absent, Inside] => '┠',
        [_, _, Absent, _] => '┣',
        [_, _, Inside, Absent] => '┨',
        [_, _, _, Absent] => '┫',
        _ => CROSSINGS[edges.iter().fold(0, |bits, &edge| bits * 2 + usize::from(edge != Inside))],
    }
}
