//! A report as text for a person at a terminal, cut to what a screen can take.

use std::fmt::{self, Display, Write};

use anstyle::{AnsiColor, Style};
use worms::Value;

use super::{Renderer, in_own_notation, pipe};
use crate::math::within;
use crate::output::Output;
use crate::report::{Headline, Report};
use crate::sections::ordinals;
use crate::split::Piece;
use crate::voice::Audience;

/// The most bytes of an answer, and of a section.
const LONGEST_ANSWER: usize = 4_000;
const LONGEST_SECTION: usize = 20_000;

const QUIET: Style = Style::new().dimmed();

fn cut(most: usize, text: impl Display) -> String {
    within(most, text).unwrap_or_else(|start| {
        format!("{start}…\n{QUIET}It is cut here; a pipe or a file gets the whole.{QUIET:#}\n")
    })
}

pub(crate) struct Screen;

impl Renderer for Screen {
    fn audience_of(&mut self, _: &Piece<'_>) -> Audience {
        Audience::Terminal
    }

    /// An error has no text here.
    fn write(&mut self, report: &Report, out: &mut Output) -> fmt::Result {
        let Ok(headline) = &report.outcome else { return Ok(()) };
        let mut text = cut(LONGEST_ANSWER, pipe::headline(headline, report.voice));
        match headline {
            Headline::Verdict(verdict) => {
                let colour = match verdict.truth {
                    Some(true) => AnsiColor::Green.on_default(),
                    Some(false) => AnsiColor::Red.on_default(),
                    None => AnsiColor::Yellow.on_default(),
                };
                text = format!("{colour}{}{colour:#}\n", verdict.word());
            }
            Headline::Value(_, Some(value)) | Headline::Definition(_, Value::Ordinal(value)) => {
                if let Some(own) = in_own_notation(report, value, LONGEST_ANSWER) {
                    text += &format!("= {}\n", own.display(report.voice));
                }
                if let Some(name) = ordinals::name(value) {
                    text += &format!("{QUIET}{name}{QUIET:#}\n");
                }
            }
            _ => {}
        }
        let sections = report.sections.iter().map(|section| {
            let remark = section.remark.map(|remark| format!("{QUIET}{remark}{QUIET:#}\n"));
            cut(LONGEST_SECTION, pipe::body(&section.body, report.voice))
                + &remark.unwrap_or_default()
        });
        write!(out, "{text}{}", sections.collect::<Vec<_>>().join("\n"))
    }
}
