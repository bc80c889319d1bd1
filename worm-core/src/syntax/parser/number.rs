//! Numbers, and where the digits of a script end.

use alloc::format;

use super::frame::Frame;
use super::{Parsed, Parser};
use crate::support::error::Error;
use crate::support::limits::MAX_WORDS;
use crate::syntax::lexeme::{Bracket, Token};
use crate::syntax::lexer::characters::digits;
use crate::syntax::source::{Dialect, Span};
use crate::syntax::tree::{Construct, Mark};

impl Parser<'_> {
    /// Reads the number that is ahead.
    pub(super) fn number(&mut self) -> Parsed<Span> {
        self.check_number()?;
        self.leaf(Construct::Number)
    }

    fn check_number(&mut self) -> Parsed<()> {
        let is_script = matches!(self.behind.token, Token::Caret | Token::Underscore);
        if is_script && self.ahead.dialect == Dialect::Latex {
            self.cut_script();
        }
        let mut digits = digits(self.source.slice(self.ahead.span));
        if digits.next() != Some(0) || digits.next().is_none() {
            return Ok(());
        }
        let remedy = if is_script {
            "for the script 0 and then a factor, write `*` after the 0"
        } else {
            "if these digits are entries of a worm, put spaces between them"
        };
        let shown = self.source.quote(self.ahead.span);
        Err(self
            .source
            .error(self.ahead.span, format!("the number `{shown}` cannot start with 0; {remedy}")))
    }

    /// In LaTeX a script of digits ends after a leading 0, and before the subscript of a base that is a command.
    fn cut_script(&mut self) {
        let text = self.source.slice(self.ahead.span);
        let awaits_subscript = match self.frames.last() {
            Some(Frame::Superscript(base)) => self.source.is_command(base.name),
            _ => false,
        };
        let subscript =
            text.find(['_', '\\']).filter(|at| awaits_subscript && !text[*at..].starts_with("_00"));
        if let Some(len) =
            if matches!(text.as_bytes(), [b'0', b'1'..=b'9', ..]) { Some(1) } else { subscript }
        {
            self.lexer.cut_number(&mut self.ahead, len);
        }
    }

    /// Reads the `^n` that may follow a modality in pasted text, and gives `n`.
    pub(super) fn repetitions(&mut self) -> Parsed<Option<u32>> {
        if self.ahead.token != Token::Caret || !self.ahead.dialect.is_pasted() {
            return Ok(None);
        }
        self.advance()?;
        let opener = match self.ahead.token {
            Token::Open(bracket @ (Bracket::Round | Bracket::Curly)) => Some(self.open(bracket)?),
            _ => None,
        };
        if self.ahead.token != Token::Number {
            return Err(
                self.expected("a number", "`<a>^n` is the modality `n` times, for a natural `n`")
            );
        }
        self.check_number()?;
        let span = self.advance()?.span;
        self.marks.push((Mark::Count, span));
        let count = digits(self.source.slice(span)).try_fold(0_u32, |count, digit| {
            Some(10 * count + u32::from(digit)).filter(|count| *count as usize <= MAX_WORDS)
        });
        // A letter may touch the count, as in `<0>²p`.
        self.ahead.is_glued &= self.ahead.token == Token::Number;
        opener.map(|opener| self.close(opener, "")).transpose()?;
        count.map(Some).ok_or_else(|| self.source.fault(span, Error::TooLarge))
    }
}
