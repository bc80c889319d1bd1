//! Numbers and words, and what it means when one touches the other.

use super::characters::{Height, digit};
use super::{Lexed, Lexer, is_word_character, spelling};
use crate::functions::row::{Shape, Standing};
use crate::functions::table::Operation;
use crate::print::greek::command_of;
use crate::syntax::lexeme::{Lexeme, Token};
use crate::syntax::source::Dialect;

const LONGEST_WORD: usize = "autonomous_spider".len();

/// The letters that name a hierarchy in pasted text, where a subscript follows.
const HIERARCHIES: [(&[u8], Operation); 4] = [
    (b"f", Operation::Fast),
    (b"H", Operation::Hardy),
    (b"g", Operation::Slow),
    (b"G", Operation::Slow),
];

/// The function with this spelling.
pub(crate) fn function_named(spelling: &[u8]) -> Option<Operation> {
    let has_it = |operation: &&Operation| {
        operation.function().spellings.iter().any(|known| known.as_bytes() == spelling)
    };
    Operation::ALL.iter().find(has_it).copied()
}

/// The token of a word that no variable can have.
fn reserved(word: &[u8]) -> Option<Token> {
    match word {
        b"T" => Some(Token::Top),
        b"F" => Some(Token::Bottom),
        b"unprovable" => Some(Token::Unprovable),
        _ => function_named(word)
            .filter(|operation| operation.function().standing == Standing::Reserved)
            .map(Token::Name),
    }
}

impl Lexer<'_> {
    pub(super) fn number(&mut self, height: Height) -> Lexed<Lexeme> {
        // The mark that raised or lowered digits imply has no width.
        let mark = if height == Height::Superscript { Token::Caret } else { Token::Underscore };
        if height != Height::Baseline && self.marked != Some(self.at) {
            self.marked = Some(self.at);
            return Ok(self.take(mark, self.at));
        }
        let end = self.end_of_run(self.at, |character| match digit(character) {
            Some((_, other)) => other == height,
            None => character == '_' && height == Height::Baseline,
        });
        let lexeme = self.take(Token::Number, end);
        self.next_is_glued = match self.read(end) {
            Some(('T' | 'F', _)) | None => false,
            Some(('}', after)) if self.braces.last() == Some(&true) => self.digit_is_set_at(after),
            Some(('\\', _)) => self.digit_is_set_at(end),
            Some((next, _)) => next.is_alphabetic() || next.is_ascii_digit(),
        };
        if height == Height::Superscript
            && matches!(self.read(self.after_blanks(end)), Some(('^', _)))
        {
            let message = "a raised exponent before `^` is ambiguous; write `(a^b)^c` or `a^(b^c)`";
            return Err(self.source.error(lexeme.span, message));
        }
        Ok(lexeme)
    }

    /// Cuts the number that was given last after `len` bytes. The rest is read anew.
    pub(crate) fn cut_number(&mut self, number: &mut Lexeme, len: usize) {
        number.span.end = number.span.start + len;
        self.at = number.span.end;
        self.next_is_glued = matches!(self.read(self.at), Some(('0'..='9', _)));
    }

    /// A letter that is no ASCII, if it names a function or is Greek.
    pub(super) fn letter(&mut self, letter: char, end: usize) -> Option<Lexeme> {
        match function_named(letter.encode_utf8(&mut [0; 4]).as_bytes()) {
            Some(operation) => Some(self.name(Token::Name(operation), end)),
            None => command_of(letter).map(|_| self.variable(end)),
        }
    }

    /// A name, which digits may follow directly as its subscript.
    pub(super) fn name(&mut self, token: Token, end: usize) -> Lexeme {
        let lexeme = self.take(token, end);
        if let Some(('0'..='9', _)) = self.read(end) {
            let takes_digits = match token {
                Token::Name(Operation::Hyperexponential) => self.is_pasted_zero(lexeme, end),
                Token::Name(operation) => operation.function().shape == Shape::Subscript(None),
                _ => false,
            };
            self.implied = takes_digits.then_some(Token::Underscore);
            self.next_is_glued = !takes_digits;
        }
        lexeme
    }

    /// Whether the digits at `at` are the 0 of `e0` or `gamma0`.
    fn is_pasted_zero(&self, name: Lexeme, at: usize) -> bool {
        let digits = self.end_of_run(at, is_word_character);
        name.dialect != Dialect::Tokens && self.read(at) == Some(('0', digits))
    }

    /// A reserved word ends before a digit or an underscore, as in `eps_0`. Any other takes them in.
    pub(super) fn word(&mut self) -> Lexeme {
        match self.leading_word(reserved) {
            Some((token, end)) => self.name(token, end),
            None => {
                let end = self.after_primes(self.end_of_run(self.at, is_word_character));
                self.take(Token::Word, end)
            }
        }
    }

    /// Reads the word that was given last anew, where an ordinal is expected and more words are names.
    pub(crate) fn reread_in_ordinal(&mut self, word: Lexeme) -> Lexeme {
        self.at = word.span.start;
        let name = |spelling: &[u8]| function_named(spelling).map(Token::Name);
        let gamma =
            |spelling: &[u8]| (spelling == b"gamma").then_some(Token::Name(Operation::Gamma));
        let hierarchy = |spelling: &[u8]| {
            HIERARCHIES
                .iter()
                .find(|(letter, _)| *letter == spelling)
                .map(|(_, operation)| Token::Name(*operation))
        };
        let is_whole = |(token, end): &(Token, usize)| {
            !matches!(token, Token::Name(name) if name.function().standing == Standing::Yielding)
                || *end == word.span.end
        };
        let has_subscript = |(_, end): &(Token, usize)| {
            word.dialect.is_pasted() && matches!(self.read(*end), Some(('_' | '₀'..='₉', _)))
        };
        let found = (self.leading_word(name).filter(is_whole))
            .or_else(|| self.leading_word(gamma).filter(|(_, end)| self.is_pasted_zero(word, *end)))
            .or_else(|| self.leading_word(hierarchy).filter(has_subscript));
        match found {
            Some((token, end)) => Lexeme { is_glued: word.is_glued, ..self.name(token, end) },
            None => {
                self.at = word.span.end;
                word
            }
        }
    }

    /// Whether a name that is defined may take the place of the word that was given last.
    pub(crate) fn is_free(&mut self, word: Lexeme) -> bool {
        let name = self.reread_in_ordinal(word);
        match name.token {
            Token::Name(operation) => {
                operation.function().standing == Standing::Yielding
                    || HIERARCHIES.iter().any(|(letter, _)| {
                        *letter == spelling(self.source.slice(name.span)).as_bytes()
                    })
            }
            _ => true,
        }
    }

    /// The shortest known word that starts here and that no letter follows, and its end.
    fn leading_word(&self, known: impl Fn(&[u8]) -> Option<Token>) -> Option<(Token, usize)> {
        let mut spelling = [0; LONGEST_WORD];
        let mut end = self.at;
        for len in 1..=LONGEST_WORD {
            let (character @ ('a'..='z' | 'A'..='Z' | '_'), next) = self.read(end)? else { break };
            spelling[len - 1] = character as u8;
            end = next;
            let ends_here = match (&spelling[..len], self.read(next)) {
                // An autonomous worm may run its letters together, as in `WWT`.
                (b"W", Some(('W' | 'T', _))) => true,
                (_, following) => !matches!(following, Some(('a'..='z' | 'A'..='Z', _))),
            };
            if ends_here && let Some(token) = known(&spelling[..len]) {
                return Some((token, end));
            }
        }
        None
    }
}
