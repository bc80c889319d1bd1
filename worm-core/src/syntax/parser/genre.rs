//! What a text without a keyword can only be, by its signs.

use alloc::vec::Vec;

use crate::functions::row::Shape;
use crate::functions::table::Operation;
use crate::syntax::lexeme::{Bracket, Lexeme, Token};
use crate::syntax::lexer::{Lexer, is_variable, name_of};
use crate::syntax::names::Names;
use crate::syntax::source::Source;
use crate::syntax::tree::{Goal, Notation};
use crate::syntax::value::Value;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Genre {
    /// An ordinal, or a comparison.
    Ordinals,
    Row(Notation),
    Sequent,
    Glp,
}

/// What a text has outside its modalities and arguments.
#[derive(Default)]
struct Signs {
    /// A sign that only formulas have.
    logic: bool,
    /// One that is also a likely slip among ordinals, such as `=>` for `>=`.
    connective: bool,
    glp: bool,
    sequents: usize,
    constant: bool,
    variable: bool,
    relation: bool,
}

impl Genre {
    pub(super) const fn goal(self) -> Goal {
        match self {
            Self::Ordinals => Goal::Line,
            Self::Row(notation) => Goal::Value(notation),
            Self::Sequent => Goal::Sequent,
            Self::Glp => Goal::Glp,
        }
    }

    pub(super) fn of_line(source: Source<'_>, names: &Names) -> Self {
        let lexemes: Vec<_> = Lexer::skim(source, 0).collect();
        match lexemes.first() {
            Some(first) if matches!(source.slice(first.span), "rc" | "glp") => Self::Ordinals,
            Some(first)
                if source.slice(first.span) == "for"
                    && let Some(colon) =
                        lexemes.iter().position(|lexeme| lexeme.token == Token::Colon) =>
            {
                Some(Self::of(source, &lexemes[colon + 1..], names))
                    .filter(|genre| !matches!(genre, Self::Row(_)))
                    .unwrap_or(Self::Ordinals)
            }
            _ => Self::of(source, &lexemes, names),
        }
    }

    pub(super) fn of(source: Source<'_>, lexemes: &[Lexeme], names: &Names) -> Self {
        let (Some(first), Some(last)) = (lexemes.first(), lexemes.last()) else {
            return Self::Ordinals;
        };
        if let Some(notation) = brackets_alone(lexemes) {
            return Self::Row(notation);
        }
        let signs = Signs::of(source, lexemes, names);
        if let Some(turnstile) =
            lexemes.iter().position(|lexeme| matches!(lexeme.token, Token::Turnstile { .. }))
        {
            let beside = &lexemes[..lexemes.len().min(turnstile + 4)];
            let is_named = |logics: &[&str]| {
                beside.iter().any(|lexeme| logics.contains(&&*name_of(source.slice(lexeme.span))))
            };
            let is_prefix =
                lexemes[..turnstile].iter().all(|lexeme| lexeme.token == Token::Unprovable);
            let is_glp = is_named(&["GL", "GLP"])
                || (is_prefix && !is_named(&["RC"]) && (signs.glp || signs.sequents != 1));
            return if is_glp { Self::Glp } else { Self::Sequent };
        }
        let starts_with_diamond = first.token == Token::Open(Bracket::Angle);
        let has_connective = signs.connective && (signs.constant || signs.variable)
            || starts_with_diamond && signs.variable;
        if signs.logic || has_connective && !signs.relation {
            if signs.sequents == 1 && !signs.glp { Self::Sequent } else { Self::Glp }
        } else if (starts_with_diamond || last.token == Token::Top)
            && !signs.relation
            && !signs.connective
        {
            let has_slash = lexemes.iter().any(|lexeme| lexeme.token == Token::Slash);
            Self::Row(if has_slash { Notation::Spider } else { Notation::Worm })
        } else {
            Self::Ordinals
        }
    }
}

/// The autonomous notation, if the lexemes are one as it is printed.
fn brackets_alone(lexemes: &[Lexeme]) -> Option<Notation> {
    let has = |wanted: Token| lexemes.iter().any(|lexeme| lexeme.token == wanted);
    let fits = |token| {
        matches!(
            token,
            Token::Open(Bracket::Round)
                | Token::Close(Bracket::Round)
                | Token::Top
                | Token::Slash
                | Token::Name(Operation::BigOmega)
        )
    };
    if !has(Token::Open(Bracket::Round)) || !lexemes.iter().all(|lexeme| fits(lexeme.token)) {
        None
    } else if has(Token::Slash) {
        (!has(Token::Name(Operation::BigOmega))).then_some(Notation::AutonomousSpider)
    } else {
        (lexemes.last()?.token == Token::Top).then_some(Notation::AutonomousWorm)
    }
}

impl Signs {
    fn of(source: Source<'_>, lexemes: &[Lexeme], names: &Names) -> Self {
        let mut signs = Self::default();
        let mut depth = 0_usize;
        let mut after_operand = false;
        for (place, lexeme) in lexemes.iter().enumerate() {
            let name = matches!(lexeme.token, Token::Word | Token::Name(_))
                .then(|| name_of(source.slice(lexeme.span)));
            let value = name.as_ref().and_then(|name| names.defined(name));
            let token = if value.is_some() {
                Token::Word
            } else {
                Lexer::token_in_formula(source, *lexeme)
            };
            let is_call = lexemes
                .get(place + 1)
                .is_some_and(|next| next.token == Token::Open(Bracket::Round));
            signs.logic |= matches!(
                token,
                Token::Implies | Token::Iff | Token::Modality(_) | Token::DottedBox | Token::Bottom
            ) || (lexeme.token, token) == (Token::Word, Token::Top);
            match (lexeme.token, token) {
                (Token::Open(Bracket::Square), _) => {
                    signs.connective |= !after_operand;
                    signs.glp |= !after_operand;
                    depth += 1;
                }
                (Token::Open(Bracket::Angle), _) => depth += 1,
                (Token::Close(Bracket::Square | Bracket::Angle), _) => {
                    depth = depth.saturating_sub(1)
                }
                _ if depth > 0 => {}
                (_, Token::Not) if after_operand => {}
                (
                    _,
                    Token::Implies
                    | Token::Iff
                    | Token::Or
                    | Token::Not
                    | Token::Bottom
                    | Token::DottedBox
                    | Token::Modality(Operation::Box),
                ) => {
                    signs.connective = true;
                    signs.glp = true;
                }
                (_, Token::And) => signs.connective = true,
                (_, Token::Sequent | Token::BothSequents) => {
                    (signs.connective, signs.sequents) = (true, signs.sequents + 1)
                }
                (_, Token::Top) => signs.constant = true,
                (_, Token::Relation(_) | Token::Triangle(_)) => signs.relation = true,
                (Token::Word, Token::Word) if value.is_some() => {
                    signs.variable |= matches!(value, Some(Value::Formula(_)));
                    signs.constant |= !matches!(value, Some(Value::Ordinal(_)));
                }
                // `ε_0 => Γ_0` is a slip, but `φ => ψ` is a sequent.
                (Token::Name(name), _) if matches!(name.function().shape, Shape::Subscript(_)) => {}
                (_, Token::Word) => {
                    signs.variable |= !is_call && name.is_some_and(|name| is_variable(&name, true))
                }
                _ => {}
            }
            after_operand = matches!(
                token,
                Token::Number
                    | Token::Name(_)
                    | Token::Word
                    | Token::Close(Bracket::Round | Bracket::Curly)
            );
        }
        signs
    }
}
