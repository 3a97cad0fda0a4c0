//! `cagework completions` and `cagework man`.

use crate::common::run;

#[test]
fn completions_offer_commands_flags_and_names() {
    for shell in ["bash", "zsh", "fish"] {
        let script = run(&["completions", shell], "");
        assert_eq!(script.exit, 0);
        for word in ["generate", "per-page", "forward-check", "x-wing", "beginner", "keen"] {
            assert!(script.stdout.contains(word), "{shell} lacks {word}");
        }
    }
    let unknown = run(&["completions", "csh"], "");
    assert_eq!(unknown.exit, 2);
    unknown.assert_note("bash");
}

#[test]
fn the_man_page_covers_every_command_in_the_help() {
    let (page, help) = (run(&["man"], "").stdout, run(&["--help"], "").stdout);
    let lines = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let names =
        lines.map_while(|line| line.strip_prefix("  ")).filter_map(|line| line.split(' ').next());
    let names: Vec<&str> = names.filter(|name| !["", "help"].contains(name)).collect();
    assert!(names.contains(&"solve") && page.contains("\n.TH cagework 1"));
    for name in names {
        assert!(page.contains(&format!("\n.SH \"cagework {name}\"\n")), "{name}");
    }
    assert!(page.contains(r"\-\-per\-page"));
}
