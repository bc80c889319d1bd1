//! The library against the programs that Coq has proved right. `proofs/check` generates the cases.

use worms::{AutonomousSpiderBuf, Form, OrdinalBuf, Style};

use crate::support::cases::{proved, proved_comparisons};

fn ordinal(text: &str) -> OrdinalBuf {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn fields<const COUNT: usize>(case: &str) -> [&str; COUNT] {
    case.split('\t').collect::<Vec<_>>().try_into().expect(case)
}

#[test]
fn values_and_their_order_agree() {
    let truth = |line: &str| worms::answer(line).expect(line).truth();
    for (claim, negation) in proved_comparisons() {
        assert_eq!(truth(&claim), Some(true), "{claim}");
        assert_eq!(truth(&negation), Some(false), "{negation}");
    }
}

#[test]
fn the_sets_their_rounding_and_spelling_agree() {
    for case in proved("sets.tsv") {
        let [level, bound, value, is_in_c, is_in_u, rounded, spelling] = fields(&case);
        let [level, bound, value] = [level, bound, value].map(ordinal);
        assert_eq!(value.is_in_closure(&level, &bound).to_string(), is_in_c, "{case}");
        assert_eq!(value.is_in_projection_closure(&level, &bound).to_string(), is_in_u, "{case}");
        if rounded != "-" {
            assert_eq!(value.round_up_to_closure(&level, &bound), ordinal(rounded), "{case}");
        }
        let spelling: AutonomousSpiderBuf = spelling.parse().expect(&case);
        assert_eq!(spelling.order_type(), value, "{case}");
        // A value has many spellings, and the library's is often shorter.
        assert_eq!(value.to_autonomous_spider().order_type(), value, "{case}");
    }
}

#[test]
fn the_way_back_gives_the_normal_term_of_each_author() {
    for case in proved("translations.tsv") {
        let [author, value, term] = fields(&case);
        let form = if author == "madore" { Form::Madore } else { Form::Buchholz };
        let value = ordinal(value);
        assert_eq!(value.display(Style::UNICODE.with_form(form)).to_string(), term, "{case}");
        assert_eq!(ordinal(term), value, "{case}");
    }
}
