//! The fields that each release's calls knew.
//!
//! A call ignores fields that it does not know. So a program written for one release may send
//! anything under a name that a later release gave a meaning, and must still get its answer.

/// A version that programs were written for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Release {
    /// The first with the server.
    V0_1,
    /// The first with the npm package.
    V0_2,
}

/// Each call, its fields in 0.1.0, and those that 0.2.0 added. A field that is added now goes in
/// neither list. `to` of `convert`, `algorithm` of `trace` and `algorithms` are only other names for
/// fields that 0.1.0 required, so they count as its own.
const FIELDS: [(&str, Option<&str>, &str); 14] = [
    ("read", Some("text base64"), "from cell_letter hidden_any_size"),
    ("convert", Some("puzzle format to"), ""),
    ("check", Some("puzzle grid"), ""),
    ("combinations", Some("puzzle cell"), "grid"),
    ("hint", Some("puzzle grid"), "marks without"),
    ("explain", Some("puzzle"), "without"),
    ("grade", Some("puzzle"), "without"),
    (
        "solve",
        Some("puzzle"),
        "first count limit diagnose no_diagnose algorithm \
         variables values model patterns cages seed iterations",
    ),
    (
        "trace",
        Some("puzzle method algorithm max_events"),
        "dot chart variables values model patterns cages seed iterations",
    ),
    (
        "compare",
        Some("puzzle puzzles methods algorithms cost"),
        "repeats variables values model patterns cages seed iterations",
    ),
    (
        "generate",
        Some("size level ops hidden digits seed"),
        "preset technique every_op max_target no_repeats cage_sizes givens symmetry start count to",
    ),
    (
        "print",
        Some("puzzles format title per_page solutions paper"),
        "answers solved steps sort rules name_line no_levels font",
    ),
    ("prune", None, "puzzle patterns rank repeats"),
    ("scan", None, "base64 page corners pictures"),
];

impl Release {
    /// Whether a program for this release, or for the first that had `call`, could send `field`
    /// and have it ignored.
    pub(super) fn ignored(self, call: &str, field: &str) -> bool {
        let Some(&(_, first, second)) = FIELDS.iter().find(|(name, ..)| *name == call) else {
            return false;
        };
        let known = match (self, first) {
            (Self::V0_1, Some(first)) => [first, "", "timeout"],
            _ => [first.unwrap_or_default(), second, "timeout max_nodes"],
        };
        !known.iter().flat_map(|names| names.split(' ')).any(|name| name == field)
    }
}

#[cfg(test)]
mod tests {
    use super::Release::{V0_1, V0_2};

    #[test]
    fn a_field_is_ignored_only_for_programs_that_are_older_than_it() {
        for (call, field, ignored) in [
            ("solve", "puzzle", [false, false]),
            ("solve", "seed", [true, false]),
            ("solve", "max_nodes", [true, false]),
            ("solve", "added_later", [true, true]),
            ("generate", "seed", [false, false]),
            ("scan", "page", [false, false]),
            ("scan", "added_later", [true, true]),
            ("added_later", "puzzle", [false, false]),
        ] {
            assert_eq!([V0_1, V0_2].map(|it| it.ignored(call, field)), ignored, "{call} {field}");
        }
    }
}
