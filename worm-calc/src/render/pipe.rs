//! A report as plain text, whole.

use std::fmt::{self, Display, Write};

use super::Renderer;
use crate::math::Math;
use crate::output::Output;
use crate::report::{Body, Headline, Piece, Report, Row};
use crate::split;
use crate::voice::{Audience, Voice};

pub(crate) fn pieces(pieces: &[Piece], voice: Voice) -> impl Display {
    fmt::from_fn(move |out| {
        pieces.iter().try_for_each(|piece| match piece {
            Piece::Words(words) => out.write_str(words),
            Piece::Indent(steps) => out.write_str(&"  ".repeat(*steps)),
            Piece::Absence(error) => out.write_str(voice.absence(*error)),
            Piece::Math(math) => math.display(voice).fmt(out),
        })
    })
}

fn row(row: &Row, separator: &str, voice: Voice) -> impl Display {
    fmt::from_fn(move |out| {
        let separator = if row.label.is_empty() { "" } else { separator };
        write!(out, "{}{separator}{}", pieces(&row.label, voice), pieces(&row.content, voice))?;
        row.reason.iter().try_for_each(|reason| write!(out, "  [{reason}]"))
    })
}

/// Each line ends in a line break.
pub(super) fn body(body: &Body, voice: Voice) -> impl Display {
    fmt::from_fn(move |out| match body {
        Body::Lines(rows) => {
            rows.iter().try_for_each(|each| writeln!(out, "{}", row(each, " ", voice)))
        }
        Body::Table(separator, rows) => {
            rows.iter().try_for_each(|each| writeln!(out, "{}", row(each, separator, voice)))
        }
        Body::Reference(rows) => {
            rows.iter().try_for_each(|(usage, meaning)| writeln!(out, "  {usage:28}{meaning}"))
        }
        Body::Text(text) | Body::Tree(text) | Body::Picture { svg: text, .. } => {
            writeln!(out, "{}", text.trim_end())
        }
    })
}

pub(super) fn headline(headline: &Headline, voice: Voice) -> impl Display {
    fmt::from_fn(move |out| match headline {
        Headline::None | Headline::Quit => Ok(()),
        Headline::Value(_, Some(ordinal)) => {
            writeln!(out, "{}", Math::of(ordinal.clone()).display(voice))
        }
        Headline::Value(value, None) => {
            writeln!(out, "{}", Math::Value(value.clone()).display(voice))
        }
        Headline::Definition(name, value) => {
            writeln!(out, "{name} = {}", Math::Value(value.clone()).display(voice))
        }
        Headline::Verdict(verdict) => writeln!(out, "{}", verdict.word()),
    })
}

pub(crate) struct Pipe;

impl Renderer for Pipe {
    fn audience_of(&mut self, _: &split::Piece<'_>) -> Audience {
        Audience::Pipe
    }

    /// An error has no text here.
    fn write(&mut self, report: &Report, out: &mut Output) -> fmt::Result {
        let Ok(first) = &report.outcome else { return Ok(()) };
        write!(out, "{}", headline(first, report.voice))?;
        for (place, section) in report.sections.iter().enumerate() {
            if place > 0 {
                writeln!(out)?;
            }
            write!(out, "{}", body(&section.body, report.voice))?;
        }
        Ok(())
    }
}
