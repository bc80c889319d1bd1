//! LaTeX's commands, and the wrappers around pasted formulas.

use super::words::function_named;
use super::{Lexed, Lexer, closing_place};
use crate::functions::relation::Relation;
use crate::functions::table::Operation;
use crate::print::greek::leading_letter;
use crate::syntax::comment;
use crate::syntax::hints;
use crate::syntax::lexeme::{Bracket, Lexeme, Token};
use crate::syntax::source::Span;

enum Command {
    Token(Token),
    /// One of the paper's own, whose argument is a subscript.
    Subscripted(Token),
    /// It changes only the size, the spacing, or the font of what follows.
    Ignored,
    /// It sets the braces that follow in another font.
    Font,
    /// It and the braces that follow name an equation.
    Label,
}

#[rustfmt::skip]
const SIZES: [&str; 14] = [
    "left", "right", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr", "biggl",
    "biggr", "Biggl", "Biggr",
];

/// What a command that names no function means. Script and blackboard letters are other symbols than
/// their plain ones, so those fonts are not here.
fn meaning(name: &str) -> Option<Command> {
    Some(Command::Token(match name {
        "top" => Token::Top,
        "bot" | "perp" => Token::Bottom,
        "cdot" | "times" => Token::Times,
        "oplus" => Token::CircledPlus,
        "otimes" => Token::CircledTimes,
        "uparrow" | "promote" => Token::Arrow(Operation::Promote),
        "upuparrows" => Token::DoubleCaret,
        "downarrow" => Token::Arrow(Operation::Demote),
        "Diamond" | "diamond" | "lozenge" | "ps" => Token::Modality(Operation::Diamond),
        "Box" | "square" | "nc" => Token::Modality(Operation::Box),
        "boxdot" => Token::DottedBox,
        "lhd" | "triangleleft" | "vartriangleleft" => Token::Triangle(Relation::Less),
        "rhd" | "triangleright" | "vartriangleright" => Token::Triangle(Relation::Greater),
        "unlhd" | "trianglelefteq" => Token::Triangle(Relation::LessOrEqual),
        "unrhd" | "trianglerighteq" => Token::Triangle(Relation::GreaterOrEqual),
        "atop" | "bangle" => Token::Slash,
        "term" => Token::Stack,
        "langle" | "lt" | "<" => Token::Open(Bracket::Angle),
        "rangle" | "gt" | ">" => Token::Close(Bracket::Angle),
        "vdash" => Token::Turnstile { denied: false },
        "nvdash" => Token::Turnstile { denied: true },
        "neg" | "lnot" | "sim" => Token::Not,
        "wedge" | "land" | "&" => Token::And,
        "vee" | "lor" | "/" => Token::Or,
        "to" | "rightarrow" | "longrightarrow" | "supset" => Token::Implies,
        "leftrightarrow" | "longleftrightarrow" => Token::Iff,
        "Rightarrow" | "Longrightarrow" | "implies" | "rcto" => Token::Sequent,
        "Leftrightarrow" | "Longleftrightarrow" | "iff" | "equiv" => Token::BothSequents,
        "le" | "leq" | "leqslant" => Token::Relation(Relation::LessOrEqual),
        "ge" | "geq" | "geqslant" => Token::Relation(Relation::GreaterOrEqual),
        "ne" | "neq" => Token::Relation(Relation::NotEqual),
        "Om" => return Some(Command::Subscripted(Token::Name(Operation::BigOmega))),
        "wle" => return Some(Command::Subscripted(Token::Triangle(Relation::Less))),
        "wge" => return Some(Command::Subscripted(Token::Triangle(Relation::Greater))),
        "wleq" => return Some(Command::Subscripted(Token::Triangle(Relation::LessOrEqual))),
        "wgeq" => return Some(Command::Subscripted(Token::Triangle(Relation::GreaterOrEqual))),
        _ if SIZES.contains(&name) => return Some(Command::Ignored),
        "displaystyle" | "textstyle" | "scriptstyle" | "quad" | "qquad" | "," | ";" | ":" | "!"
        | " " | "(" | ")" | "[" | "]" | "rm" | "sf" | "tt" | "bf" | "it" | "qedhere"
        | "nonumber" => return Some(Command::Ignored),
        "tag" | "label" => return Some(Command::Label),
        "mathit" | "mathrm" | "mathsf" | "mathtt" | "mathbf" | "mathnormal" | "boldsymbol"
        | "bm" | "pmb" | "operatorname" | "text" | "textrm" | "textit" | "textbf" | "textsf"
        | "texttt" | "mbox" | "mathrel" | "mathbin" | "mathop" => return Some(Command::Font),
        _ => return None,
    }))
}

/// What may stand after a closing full stop, and between a wrapper and the end of the text.
const CLOSERS: [&str; 11] =
    ["}", "$", "`$", "</math>", r"\)", r"\]", r"\,", r"\;", r"\!", r"\ ", r"\qedhere"];

impl Lexer<'_> {
    /// The name of the command whose backslash ends at `start`, and its end.
    pub(super) fn command_name(&self, start: usize) -> (&str, usize) {
        let letters = self.end_of_run(start, |character| character.is_ascii_alphabetic());
        let end = if letters > start {
            letters
        } else {
            self.read(start).map_or(start, |(_, next)| next)
        };
        (&self.source.text[start..end], end)
    }

    /// The lexeme of a command, unless it is one that only changes the look.
    pub(super) fn command(&mut self, start: usize) -> Lexed<Option<Lexeme>> {
        let (name, end) = self.command_name(start);
        let span = Span { start: self.at, end };
        let next = self.after_blanks(end);
        let following = &self.source.text[next..];
        if let Some(operation) = function_named(self.source.slice(span).as_bytes()) {
            return Ok(Some(self.name(Token::Name(operation), end)));
        }
        match meaning(name) {
            _ if name == "uparrow" && following.starts_with(r"\uparrow") => {
                return Ok(Some(self.take(Token::DoubleCaret, next + r"\uparrow".len())));
            }
            Some(Command::Token(token)) => return Ok(Some(self.take(token, end))),
            Some(Command::Subscripted(token)) if following.starts_with("{}") => {
                return Ok(Some(self.take(token, next + 2)));
            }
            Some(Command::Subscripted(token)) => {
                self.implied = Some(Token::Underscore);
                return Ok(Some(self.take(token, end)));
            }
            // As a script the braces still group.
            Some(Command::Font) if following.starts_with('{') && !self.is_in_script() => {
                self.braces.push(true);
                self.at = next + 1;
            }
            Some(Command::Font | Command::Ignored) => self.at = end,
            Some(Command::Label) if let Some(end) = self.end_of_label(self.at) => self.at = end,
            None if name == "not" && following.starts_with(r"\vdash") => {
                return Ok(Some(
                    self.take(Token::Turnstile { denied: true }, next + r"\vdash".len()),
                ));
            }
            None if let Some((_, len)) = leading_letter(&self.source.text[self.at..]) => {
                return Ok(Some(self.variable(self.at + len)));
            }
            None if name == "not" && following.starts_with('=') => {
                return Ok(Some(self.take(Token::Relation(Relation::NotEqual), next + 1)));
            }
            Some(Command::Label) => {
                return Err(self
                    .source
                    .error(span, "expected the label in braces, as in `\\tag{1}`"));
            }
            None => return Err(hints::unknown_command(self.source, span)),
        }
        Ok(None)
    }

    /// The end of the `\tag{…}` or `\label{…}` that starts at `at`.
    fn end_of_label(&self, at: usize) -> Option<usize> {
        if !self.source.text[at..].starts_with('\\') {
            return None;
        }
        let (name, end) = self.command_name(at + 1);
        let brace = self.end_of_run(end, |character| matches!(character, ' ' | '*'));
        let rest = &self.source.text[brace..];
        let is_label = matches!(meaning(name), Some(Command::Label)) && rest.starts_with('{');
        if !is_label {
            return None;
        }
        Some(brace + closing_place(rest, b'{', b'}')? + 1)
    }

    fn is_in_script(&self) -> bool {
        matches!(self.previous, Token::Caret | Token::Underscore)
    }

    /// Whether a digit is set at `at`, perhaps in another font.
    pub(super) fn digit_is_set_at(&self, at: usize) -> bool {
        let start = match self.read(at) {
            Some(('\\', name)) => match self.command_name(name) {
                (name, end) if matches!(meaning(name), Some(Command::Font)) => {
                    self.end_of_run(end, |character| matches!(character, ' ' | '{'))
                }
                _ => at,
            },
            _ => at,
        };
        matches!(self.read(start), Some(('0'..='9', _)))
    }

    /// The end of the markup that starts here, if it is no part of the formula.
    pub(super) fn end_of_wrapper(&mut self, first: char, next: usize) -> Option<usize> {
        let rest = &self.source.text[self.at..];
        match first {
            '~' => Some(next),
            // GitHub puts these inside the dollars.
            '`' if rest.starts_with("`$") || self.source.text[..self.at].ends_with('$') => {
                Some(next)
            }
            '<' if rest.starts_with("</math>")
                || rest.starts_with("<math>")
                || rest.starts_with("<math ") =>
            {
                rest.find('>').map(|end| self.at + end + 1)
            }
            '{' => {
                let is_sign = matches!(rest.as_bytes(), [_, b'-' | b'+' | b'=' | b',', b'}', ..]);
                let wraps = is_sign
                    || self.wraps_sized_bracket(next)
                    || self.wraps_whole_formula(rest, next);
                self.braces.push(wraps);
                wraps.then_some(next)
            }
            '}' => self.braces.pop()?.then_some(next),
            _ => None,
        }
    }

    /// Whether the brace that ends at `inside` is that of `\big{(}` or of `{\big(}`.
    fn wraps_sized_bracket(&self, inside: usize) -> bool {
        let mut at = self.after_blanks(inside);
        let before = self.source.text[..self.at].trim_end();
        let mut is_sized = SIZES
            .iter()
            .any(|size| before.strip_suffix(size).is_some_and(|rest| rest.ends_with('\\')));
        if let Some(start) = self.end_of("\\", at)
            && let (name, end) = self.command_name(start)
            && SIZES.contains(&name)
        {
            is_sized = true;
            at = self.after_blanks(end);
        }
        let brackets = ["(", ")", "[", "]", r"\langle", r"\rangle"];
        let end = brackets.iter().find_map(|bracket| self.end_of(bracket, at));
        is_sized && end.is_some_and(|end| self.end_of("}", self.after_blanks(end)).is_some())
    }

    /// Whether `rest` is `{\displaystyle …}`, which may hold a relation or a row.
    fn wraps_whole_formula(&self, rest: &str, inside: usize) -> bool {
        let inside = &self.source.text[self.after_blanks(inside)..];
        // A word before it is the `rc` or `glp` of a line.
        self.braces.is_empty()
            && matches!(self.previous, Token::End | Token::Word | Token::Unprovable)
            && [r"\displaystyle", r"\textstyle", r"\scriptstyle"]
                .iter()
                .any(|style| inside.starts_with(style))
            && closing_place(rest, b'{', b'}').is_some_and(|closer| {
                let after = self.after_blanks(self.at + closer + 1);
                self.only_closers_follow(
                    after + usize::from(self.source.text[after..].starts_with('.')),
                )
            })
    }

    /// Whether nothing of the formula follows `at` in its pasted text.
    pub(crate) fn only_closers_follow(&self, mut at: usize) -> bool {
        let end = self.source.region(self.at).map_or(0, |region| region.span.end);
        loop {
            at = self.after_blanks(at);
            let Some(rest) = self.source.text.get(at..end).filter(|rest| !rest.is_empty()) else {
                return true;
            };
            match CLOSERS.iter().find(|closer| rest.starts_with(**closer)) {
                Some(closer) => at += closer.len(),
                None if let Some(end) = self.end_of_label(at) => at = end,
                None => return comment::starts(rest) && !rest.trim_end().contains(['\n', '\r']),
            }
        }
    }
}
