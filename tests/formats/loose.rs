//! Lists of cages with more in them than one plain cage a line.

use super::*;

const ONE_LINE: [&str; 7] = [
    "3+ 0 1  3/ 2 5  1- 3 6  3+ 4  2* 7 8",
    "3+ 0 1 3/ 2 5 1- 3 6 3= 4 2* 7 8",
    "3 3+ 0 1 | 3/ 2 5 | 1- 3 6 | 3. 4 | 2* 7 8 |",
    "a1 b1 3+ c1 c2 3/ a2 a3 1- b2 3 b3 c3 2x",
    "A: 3+ a1 b1; B: 3/ c1 c2; C: 1- a2 a3; D: 3 b2; E: 2x b3 c3",
    "{(1_1)|(1_2)~3+},{(1_3)|(2_3)~3/},{(2_1)|(3_1)~1-},{(2_2)~3=},{(3_2)|(3_3)~2*}",
    "+ 3 (0,0) (0,1), / 3 (0,2) (1,2), - 1 (1,0) (2,0), = 3 (1,1), * 2 (2,1) (2,2)",
];
const LABELLED: &str = "A: 3+ a1 b1\nB: 3/ c1 c2\nC: 1- a2 a3\nD: 3 b2\nX: 2x b3 c3";

#[test]
fn several_cages_may_share_a_line_and_each_line_may_be_a_puzzle() {
    for line in ONE_LINE {
        assert_eq!(read([line; 3].join("\n").as_bytes()), vec![Ok(example()); 3], "{line}");
    }
    assert_eq!(parse("3\n3+ a1 b1; 3/ c1 c2\n1- a2 a3; 3 b2\n2x b3 c3"), Ok(example()));
}

#[test]
fn labels_dashes_and_a_letter_for_a_given_make_no_difference() {
    for text in [
        LABELLED,
        &LABELLED.replace(':', ""),
        &LABELLED.replace(':', " -"),
        "Cage,Target,Operator,Cells\nA,3,+,a1 b1\nB,3,/,c1 c2\nC,1,-,a2 a3\nD,3,,b2\nE,2,*,b3 c3",
        "(0,0)-(0,1) add 3\n(0,2)-(1,2) div 3\n(1,0)-(2,0) sub 1\n(1,1) 3\n(2,1)-(2,2) mult 2",
        "3+ r1c1-r1c2\n3/ r1c3-r2c3\n1- r2c1-r3c1\n3 r2c2\n2x r3c2-r3c3",
        "3\n3#0-1#+\n3#2-5#/\n1#3-6#-\n3#4#=\n2#7-8#*",
        "3\n3 + 0 0 0 1\n3 / 0 2 1 2\n1 - 1 0 2 0\n3 g 1 1\n2 * 2 1 2 2",
        "aab\ncdb\ncee\na;3;+\nb;3;/\nc;1;-\nd;3;c\ne;2;x",
        "aab\ncdb\ncee\na:3+ b:3/ d:3n c:1- e:2x",
        "a + 3\nb / 3\nd g 3\nc - 1\ne x 2\nSTART\naab\ncdb\ncee",
    ] {
        assert_eq!(parse(text), Ok(example()), "{text}");
        assert_eq!(warnings(text), [""; 0], "{text}");
    }
}

#[test]
fn an_extra_column_is_left_out_with_a_warning() {
    for text in [
        "3,+,a1 b1,\n3,/,c1 c2,\"hard, this\"\n1,-,a2 a3,\n3,,b2,given\n2,*,b3 c3,",
        "target,op,points,cells\n3,+,2,0 1\n3,/,2,2 5\n1,-,2,3 6\n3,,1,4\n2,*,2,7 8",
    ] {
        assert_eq!(parse(text), Ok(example()), "{text}");
        assert!(warnings(text)[0].contains("no part of a cage"), "{text}");
    }
}

#[test]
fn an_operator_is_never_dropped_as_a_label_or_a_dash() {
    for text in [
        "a 3 a1 b1\nd 3 c1 c2\ns 1 a2 a3\na 3 b2\nm 2 b3 c3",
        "3,a,a1 b1\n3,d,c1 c2\n1,s,a2 a3\n3,a,b2\n2,m,b3 c3",
        "3+ 1,2\n3÷ 3,6\n1-4,7\n3 5\n2x 8,9",
        "aab\ncdb\ncee\na 3 p\nb 3 d\nc 1 s\nd 3 p\ne 2 m",
    ] {
        assert!(read(text.as_bytes())[0].is_err(), "{text}");
    }
}

#[test]
fn a_typo_in_such_a_list_is_blamed_where_it_stands() {
    for (text, line, column, cause) in [
        (LABELLED.replace("a2 a3", "a2 b1"), 3, 10, "r1c2 is in two cages"),
        (LABELLED.replace("1-", "1&"), 3, 5, "`&` is not a cell"),
        (ONE_LINE[4].replace("a2 a3", "a2 b1"), 1, 36, "r1c2 is in two cages"),
    ] {
        let error = parse(&text).unwrap_err();
        assert!(error.message().contains(cause), "{text}\n{error}");
        assert_eq!((error.line(), error.column()), (Some(line), Some(column)), "{text}\n{error}");
    }
}

#[test]
fn a_space_may_mark_thousands() {
    for text in
        ["2 240× a1 b1\n120x a2 b2", "a1 b1 2 240×\na2 b2 120x", "AA\nBB\nA: 2 240× B: 120x"]
    {
        let targets: Vec<_> = parse(text).unwrap().cages().map(|it| it.clue().target()).collect();
        assert_eq!(targets, [2240, 120], "{text}");
    }
}

#[test]
fn a_sample_grid_in_a_prompt_is_no_puzzle() {
    let sample = "Write your answer like this:\n\nA B C\nD E F\nG H I\n\nThat is all.\n";
    for text in [format!("{LETTERS}\n{sample}"), format!("{sample}\n{LETTERS}")] {
        assert_eq!(parse(&text), Ok(example()), "{text}");
    }
}
