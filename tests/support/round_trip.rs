//! What must hold of any text at all. The fuzz target and the seeded test both call [`check`].

use std::fmt::Debug;
use std::str::FromStr;

use worms::{
    Answer, AutonomousSpiderBuf, AutonomousWormBuf, Caution, CautionKind, Convention, Form,
    FormulaBuf, OrdinalBuf, ParseError, Readable, Reader, Reading, SpiderBuf, Style, WormBuf,
};

/// A variable called `top` is printed as it was released.
const MAY_BE_PRINTED: [CautionKind; 3] =
    [CautionKind::Psi, CautionKind::CollapseAtOmega, CautionKind::ConstantAsVariable];

pub fn styles() -> impl Iterator<Item = Style> {
    let forms = [
        Form::Familiar,
        Form::Cantor,
        Form::Veblen,
        Form::Hyperexponential,
        Form::Buchholz,
        Form::Madore,
        Form::ManyVeblen,
        Form::Textbook,
    ];
    let authors = [Convention::Buchholz, Convention::Madore]
        .map(|author| Style::UNICODE.with_form(Form::Textbook).with_convention(author));
    let plain = forms.into_iter().flat_map(|form| {
        [Style::UNICODE, Style::ASCII, Style::LATEX].map(|style| style.with_form(form))
    });
    plain.chain(authors)
}

fn reads_back<T: Readable + FromStr<Err = ParseError> + PartialEq + Debug>(
    text: &str,
    print: impl Fn(&T, Style) -> String,
) -> bool {
    let value = match text.parse::<T>() {
        Ok(value) => value,
        Err(error) => {
            assert!(
                text.get(error.span()).is_some() && error.annotate(text).contains('^'),
                "{text:?}: {error}"
            );
            return false;
        }
    };
    // One style is enough for a value of megabytes.
    for style in
        styles().take(if print(&value, Style::UNICODE).len() > 20_000 { 1 } else { usize::MAX })
    {
        let printed = print(&value, style);
        assert!(style != Style::ASCII || printed.is_ascii(), "{printed}");
        let reading = Reader::new().read::<T>(&printed);
        assert_eq!(
            reading.as_ref().map(Reading::value),
            Ok(&value),
            "{text:?} was printed as {printed:?}"
        );
        let cautions = reading.iter().flat_map(Reading::cautions);
        assert!(
            cautions.map(Caution::kind).all(|kind| MAY_BE_PRINTED.contains(&kind)),
            "{printed}"
        );
    }
    true
}

/// Whatever parses must print and read back the same. Tells whether anything did parse.
pub fn check(text: &str) -> bool {
    macro_rules! each {
        ($($type:ty),*) => {
            $(reads_back::<$type>(text, |value, style| value.display(style).to_string()))|*
        };
    }
    let is_value =
        each!(OrdinalBuf, WormBuf, SpiderBuf, AutonomousWormBuf, AutonomousSpiderBuf, FormulaBuf);
    let reading = Reader::new().answer(text);
    for caution in reading.iter().flat_map(Reading::cautions) {
        assert!(
            text.get(caution.span()).is_some() && caution.annotate(text).contains('^'),
            "{text:?}"
        );
    }
    let answer = reading.map(Reading::into_value);
    match (&answer, text.parse()) {
        (answer, Ok(value)) => assert_eq!(answer, &Ok(Answer::Ordinal(value))),
        // Then it is a row.
        (Ok(Answer::Ordinal(_)), Err(_)) => assert!(is_value, "{text:?}"),
        _ => {}
    }
    is_value || answer.is_ok()
}
