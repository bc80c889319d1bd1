//! The spellings that hold only in a formula, and the names of its variables.

use alloc::string::String;

use super::Lexer;
use super::characters::{Height, digit, plain};
use crate::functions::table::Operation;
use crate::print::greek::{command_of, leading_letter, letter_of};
use crate::syntax::lexeme::{Bracket, Lexeme, Token};
use crate::syntax::source::{Dialect, Source};

/// Each spelling, and whether tokens have it too. Elsewhere these are names, or brackets.
const SPELLINGS: [(&str, Token, bool); 10] = [
    ("true", Token::Top, true),
    ("false", Token::Bottom, true),
    ("True", Token::Top, false),
    ("False", Token::Bottom, false),
    ("Not", Token::Not, false),
    ("Box", Token::Modality(Operation::Box), false),
    ("Diam", Token::Modality(Operation::Diamond), false),
    ("[]", Token::Modality(Operation::Box), false),
    ("<>", Token::Modality(Operation::Diamond), false),
    (r"/\", Token::And, false),
];

/// The most lexemes that are searched for the end of a superscript.
const LONGEST_SUPERSCRIPT: usize = 256;

/// A word in one spelling: `φ_1` for `\varphi_{1}` and for `φ₁`. Its primes come last.
pub fn name_of(text: &str) -> String {
    let (mut name, rest) = match leading_letter(text) {
        Some((letter, len)) => (String::from(letter), &text[len..]),
        None => (String::new(), text),
    };
    let mut primes = 0;
    for character in rest.chars().map(plain) {
        match (character, digit(character)) {
            ('\\' | '{' | '}', _) => {}
            ('\'', _) => primes += 1,
            (_, Some((value, Height::Subscript))) => {
                if !name.contains('_') {
                    name.push('_');
                }
                name.push(char::from(b'0' + value));
            }
            _ => name.push(character),
        }
    }
    name + &"'".repeat(primes)
}

/// A word in lower case; or in pasted text also one capital or Greek letter, with digits or a subscript.
pub(crate) fn is_variable(name: &str, is_pasted: bool) -> bool {
    let name = name.trim_end_matches('\'');
    if name.is_ascii() && !name.contains(|letter: char| letter.is_ascii_uppercase()) {
        return true;
    }
    let (stem, subscript) = name.split_once('_').unwrap_or((name, "0"));
    let mut letters = stem.trim_end_matches(|character: char| character.is_ascii_digit()).chars();
    is_pasted
        && letters.next().is_some_and(|letter| !"TFωΩ".contains(letter))
        && letters.next().is_none()
        && !subscript.is_empty()
        && !subscript.contains('_')
}

impl Lexer<'_> {
    /// The word whose letter ends at `end`, with its digits and its subscript.
    pub(super) fn variable(&mut self, end: usize) -> Lexeme {
        self.take(Token::Word, self.end_of_variable(end))
    }

    fn end_of_variable(&self, letter_end: usize) -> usize {
        self.end_of_marks(self.end_of_run(letter_end, |character| character.is_ascii_digit()))
    }

    /// Primes may stand on either side of the subscript.
    fn end_of_marks(&self, at: usize) -> usize {
        self.after_primes(self.end_of_subscript(self.after_primes(at)))
    }

    fn end_of_subscript(&self, at: usize) -> usize {
        let run = |start| {
            Some(self.end_of_run(start, |character| character.is_ascii_alphanumeric()))
                .filter(|end| *end > start)
        };
        let marked = self.end_of("_{", at).and_then(|inside| self.end_of("}", run(inside)?));
        marked.or_else(|| run(self.end_of("_", at)?)).unwrap_or_else(|| {
            self.end_of_run(at, |character| {
                matches!(digit(character), Some((_, Height::Subscript)))
            })
        })
    }

    /// The end of the letter with which the name of a function starts, if that can be a variable.
    fn end_of_letter(&self, name: Lexeme) -> Option<usize> {
        let (letter, end) = match self.read(name.span.start)? {
            ('\\', start) => {
                let (command, end) = self.command_name(start);
                (letter_of(command)?, end)
            }
            plain => plain,
        };
        let is_alone = end == name.span.end;
        let is_modality = || {
            self.peek().is_some_and(|next| {
                !next.is_glued
                    && (next.token.starts_formula() || matches!(next.token, Token::Arrow(_)))
            })
        };
        let is_free = match letter {
            'ω' | 'Ω' => false,
            'W' => !is_modality(),
            _ => letter.is_ascii_uppercase() || command_of(letter).is_some(),
        };
        (is_alone && is_free).then_some(end)
    }

    /// Reads the `ζ` or `η` that was given last as a variable, unless a subscript or a bracket follows it.
    pub(crate) fn reread_as_variable(&mut self, name: Lexeme) -> Option<Lexeme> {
        let is_letter = matches!(&*name_of(self.source.slice(name.span)), "ζ" | "η");
        if !is_letter || !name.dialect.is_pasted() || self.takes_operand(name) {
            return None;
        }
        self.at = name.span.start;
        self.next_is_glued = name.is_glued;
        Some(self.take(Token::Word, self.after_primes(name.span.end)))
    }

    fn takes_operand(&self, name: Lexeme) -> bool {
        let mut lexemes = Self::scan(self.source, name.span.start).skip(1);
        match lexemes.next().map(|next| next.token) {
            Some(Token::Underscore | Token::Open(Bracket::Round | Bracket::Curly)) => true,
            // In LaTeX the subscript may come after a superscript.
            Some(Token::Caret) if name.dialect == Dialect::Latex => {
                let mut depth = 0_isize;
                let last = lexemes.by_ref().take(LONGEST_SUPERSCRIPT).find(|lexeme| {
                    match lexeme.token {
                        Token::Open(_) => depth += 1,
                        Token::Close(_) => depth -= 1,
                        _ => {}
                    }
                    depth <= 0
                });
                let is_whole = last.is_some_and(|last| match last.token {
                    Token::Name(operation) => operation == Operation::Initial,
                    _ => !self.source.slice(last.span).contains('_'),
                });
                !is_whole || lexemes.next().is_some_and(|next| next.token == Token::Underscore)
            }
            _ => false,
        }
    }

    /// Whether a lexeme is a variable in a formula, and no ordinal.
    pub(crate) fn is_formula_variable(&mut self, lexeme: Lexeme) -> bool {
        match lexeme.token {
            Token::Word => self.reread_in_ordinal(lexeme).token == Token::Word,
            _ => {
                Self::token_in_formula(self.source, lexeme) == Token::Word
                    && self.source.slice(lexeme.span) != "W"
            }
        }
    }

    /// What a lexeme would be in a formula.
    pub(crate) fn token_in_formula(source: Source<'_>, lexeme: Lexeme) -> Token {
        Lexer::starting_at(source, lexeme.span.end).reread_in_formula(lexeme).token
    }

    /// Reads the lexeme that was given last anew, where it is part of a formula.
    pub(crate) fn reread_in_formula(&mut self, lexeme: Lexeme) -> Lexeme {
        let start = lexeme.span.start;
        let is_pasted = lexeme.dialect.is_pasted();
        let spelled = |(spelling, token, in_tokens): &(&str, Token, bool)| {
            let end = self.end_of(spelling, start).filter(|_| is_pasted || *in_tokens)?;
            (end >= lexeme.span.end).then_some((*token, end))
        };
        let found = match lexeme.token {
            Token::Word | Token::Open(_) | Token::Slash
                if let Some(found) = SPELLINGS.iter().find_map(spelled) =>
            {
                Some(found)
            }
            Token::Word if is_pasted => {
                let stem = self.end_of_run(start, |character| character.is_ascii_alphanumeric());
                Some((Token::Word, self.end_of_marks(stem).max(lexeme.span.end)))
            }
            Token::Name(_) if is_pasted => {
                self.end_of_letter(lexeme).map(|end| (Token::Word, self.end_of_variable(end)))
            }
            _ => None,
        };
        let Some((token, end)) = found else { return lexeme };
        self.at = start;
        self.implied = None;
        self.next_is_glued = lexeme.is_glued;
        self.take(token, end)
    }
}
