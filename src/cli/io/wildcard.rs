//! Expands `*` and `?` in the names of inputs, since Windows shells leave that to the program.
//!
//! It is done on every system, and only for inputs: `--ops *` and a title must stay as typed.

use std::path::{Path, PathBuf};

use glob::{MatchOptions, Pattern};

const WILDCARDS: [char; 2] = ['*', '?'];

/// The paths that `name` matches, in order. `None` if it has no wildcard, or is a file's own name.
pub fn matches(name: &Path) -> Option<Vec<PathBuf>> {
    let text = name.to_str().filter(|text| text.contains(WILDCARDS) && !name.exists())?;
    let options = MatchOptions { case_sensitive: !cfg!(windows), ..MatchOptions::new() };
    let paths = glob::glob_with(&pattern(text), options).ok()?.flatten();
    // glob's own option for hidden files panics in a folder with a name that is not UTF-8.
    Some(paths.filter(|path| is_hidden(name) || !is_hidden(path)).collect())
}

fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

/// As on Windows, brackets are ordinary characters and `**` is the same as `*`.
fn pattern(text: &str) -> String {
    let mut pattern = String::new();
    for character in text.chars() {
        match character {
            '*' if pattern.ends_with('*') => {}
            '*' | '?' => pattern.push(character),
            _ => pattern += &Pattern::escape(&character.to_string()),
        }
    }
    pattern
}
