//! A macro's tokens as the text that the parser reads, and the way back from that text to spans.

use std::fmt::{Display, Write};
use std::ops::Range;

use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident};
use worm_core::syntax::{self, Dialect, Region, is_greek, snippet};

use crate::advice::rust_expression;
use crate::error::{Error, Result};
use crate::tokens::{is_punct, string_in, unwrapped, without_doc_comments};

/// The most characters of the input that a message repeats.
const EXCERPT: usize = 200;

/// The characters that join, however they are spaced: that is lost in a `macro_rules!`, and under
/// rust-analyzer. `<=>`, `<->` and `..=` are two of these pairs each.
const PAIRS: [&str; 11] = ["<=", ">=", "==", "!=", "=>", "<-", "->", "^^", "..", ".=", "::"];

const DOLLAR: &str = "`$` is not part of the notation; in `macro_rules!` no fragment has the name \
                      that follows it, and LaTeX belongs in a string";

/// A token, or a splice, and the bytes of the text that it became.
struct Piece {
    bytes: Range<usize>,
    span: Span,
    /// What follows the `#` of a splice.
    spliced: Option<TokenTree>,
}

#[derive(Default)]
pub(crate) struct Input {
    pub(crate) tokens: Vec<TokenTree>,
    pub(crate) text: String,
    pieces: Vec<Piece>,
    /// The contents of string literals.
    pub(crate) regions: Vec<Region>,
    /// The first mistake that the tokens show, and the text would not.
    pub(crate) mistake: Option<Error>,
    /// Whether an identifier has a Greek letter.
    pub(crate) has_greek: bool,
}

/// A group whose tokens are being laid out.
struct Open {
    tokens: std::vec::IntoIter<TokenTree>,
    closer: Option<(char, Span)>,
}

impl Input {
    pub(crate) fn new(tokens: Vec<TokenTree>) -> Self {
        let mut input = Self { tokens: tokens.clone(), ..Self::default() };
        let mut stack = vec![input.open(unwrapped(tokens), None)];
        while let Some(open) = stack.last_mut() {
            match open.tokens.next() {
                Some(TokenTree::Group(group)) => stack.push(input.enter(&group)),
                Some(TokenTree::Punct(hash))
                    if hash.as_char() == '#' && is_spliceable(open.tokens.as_slice()) =>
                {
                    input.mistake =
                        input.mistake.take().or_else(|| cut_splice(open.tokens.as_slice()));
                    if let Some(spliced) = open.tokens.next() {
                        input.push_splice(spliced);
                    }
                }
                Some(TokenTree::Punct(punct)) => {
                    if punct.as_char() == '$' {
                        input.mistake.get_or_insert(Error::at(punct.span(), DOLLAR));
                    }
                    let joins = joins(&punct, open.tokens.as_slice());
                    input.push(
                        punct.as_char(),
                        punct.span(),
                        if joins { Spacing::Joint } else { Spacing::Alone },
                    );
                }
                Some(word) => input.push_word(&word),
                None => {
                    if let Some((closer, span)) = stack.pop().and_then(|open| open.closer) {
                        input.push(closer, span, Spacing::Alone);
                    }
                }
            }
        }
        input
    }

    fn enter(&mut self, group: &Group) -> Open {
        let tokens = unwrapped(without_doc_comments(group.stream()));
        let (opener, closer) = match group.delimiter() {
            Delimiter::Parenthesis => ('(', ')'),
            Delimiter::Bracket => ('[', ']'),
            Delimiter::None if tokens.len() <= 1 => return self.open(tokens, None),
            // Braces keep a fragment together, and unlike round brackets are never an entry.
            Delimiter::Brace | Delimiter::None => ('{', '}'),
        };
        self.push(opener, group.span_open(), Spacing::Joint);
        self.open(tokens, Some((closer, group.span_close())))
    }

    /// A string that stands alone is notation.
    fn open(&mut self, mut tokens: Vec<TokenTree>, closer: Option<(char, Span)>) -> Open {
        if let Some(string) = string_in(&tokens) {
            // The blanks on both sides keep it apart from its neighbours, and have room for braces.
            self.text.push(' ');
            let start = self.text.len();
            let text = string.value();
            self.push(&text, string.span(), Spacing::Joint);
            self.regions.push(Region {
                span: syntax::Span { start, end: self.text.len() },
                dialect: Dialect::of(&text),
            });
            // A comment in the string ends with it.
            self.text.push_str("\n ");
            tokens.clear();
        }
        Open { tokens: tokens.into_iter(), closer }
    }

    fn push(&mut self, token: impl Display, span: Span, spacing: Spacing) {
        let start = self.text.len();
        write!(self.text, "{token}").expect("a string takes any text");
        self.pieces.push(Piece { bytes: start..self.text.len(), span, spliced: None });
        if spacing == Spacing::Alone {
            self.text.push(' ');
        }
    }

    fn push_word(&mut self, word: &TokenTree) {
        let start = self.text.len();
        self.push(word, word.span(), Spacing::Alone);
        self.note_greek(start);
    }

    fn note_greek(&mut self, start: usize) {
        self.has_greek |= self.text[start..].contains(is_greek);
    }

    fn push_splice(&mut self, spliced: TokenTree) {
        let start = self.text.len();
        let shown = spliced.to_string();
        let text = match &spliced {
            TokenTree::Ident(_) if !shown.contains('#') => format!("#{shown}"),
            // The lexer only counts brackets, which a literal could upset.
            _ if shown.contains(['"', '\'']) => "#(…)".into(),
            TokenTree::Group(group) => format!("#({})", group.stream()),
            _ => format!("#({shown})"),
        };
        self.push(text, spliced.span(), Spacing::Alone);
        self.note_greek(start);
        // rustc reads `A·2` as one identifier, so that is left to the lexer.
        if let (Some(piece), false) =
            (self.pieces.last_mut(), matches!(spliced, TokenTree::Ident(_)) && shown.contains('·'))
        {
            piece.spliced = Some(spliced);
        }
    }

    /// Puts a string in braces.
    pub(crate) fn group(&mut self, region: Region) {
        let syntax::Span { start, end } = region.span;
        self.text.replace_range(start - 1..start, "{");
        self.text.replace_range(end + 1..end + 2, "}");
        let piece = self.pieces.partition_point(|piece| piece.bytes.start < start);
        self.pieces[piece].bytes = start - 1..end + 2;
    }

    /// The pieces that overlap `span`, or the last one before it.
    fn pieces_in(&self, span: syntax::Span) -> &[Piece] {
        let first =
            self.pieces.partition_point(|piece| piece.bytes.start <= span.start).saturating_sub(1);
        let end = self.pieces.partition_point(|piece| piece.bytes.start < span.end).max(first + 1);
        self.pieces.get(first..end).unwrap_or_default()
    }

    /// The first and the last token of `span`.
    pub(crate) fn ends(&self, span: syntax::Span) -> [Span; 2] {
        let pieces = self.pieces_in(span);
        [pieces.first(), pieces.last()]
            .map(|piece| piece.map_or_else(Span::call_site, |piece| piece.span))
    }

    pub(crate) fn error(&self, span: syntax::Span, message: impl Display) -> Error {
        let [first, last] = self.ends(span);
        let mut error = Error::between(first, last, message);
        if let Some(piece) = self.pieces_in(span).first() {
            error.token = self.text[piece.bytes.clone()].into();
        }
        error
    }

    /// The text of `span`, spaced as it was written.
    pub(crate) fn excerpt(&self, span: syntax::Span) -> String {
        let mut excerpt = String::new();
        let mut previous: Option<&Piece> = None;
        for piece in self.pieces_in(span).iter().take(EXCERPT + 1) {
            if previous.is_some_and(|previous| self.stand_apart(previous, piece)) {
                excerpt.push(' ');
            }
            let bytes = piece.bytes.start.max(span.start)..piece.bytes.end.min(span.end);
            excerpt.push_str(&self.text.get(bytes).unwrap_or_default().replace("\n}", "}"));
            previous = Some(piece);
        }
        snippet(&excerpt, EXCERPT)
    }

    /// Whether there was a blank between two pieces. rust-analyzer gives no columns, so there it is guessed.
    fn stand_apart(&self, first: &Piece, second: &Piece) -> bool {
        let place = |span: proc_macro::Span| (span.line(), span.column());
        let end = place(first.span.unwrap().end());
        let (line, column) = place(second.span.unwrap().start());
        let text = &self.text[second.bytes.clone()];
        if place(first.span.unwrap().start()) == end {
            let is_call =
                text == "(" && self.text[..first.bytes.end].ends_with(char::is_alphanumeric);
            return first.bytes.end < second.bytes.start
                && !is_call
                && !matches!(text, ")" | "]" | "}" | ",");
        }
        // The span of a splice begins after its `#`.
        end != (line, column.saturating_sub(usize::from(text.starts_with('#'))))
    }

    /// The expression of the splice at `span`, and where it is.
    pub(crate) fn spliced(&self, span: syntax::Span) -> Result<(TokenStream, Span)> {
        let piece = &self.pieces_in(span)[0];
        if !self.text[span.start..].starts_with('#') {
            return Ok((loop_value(span).into_token_stream(), piece.span));
        }
        let parsed = || {
            self.text[span.start + 1..span.end]
                .parse()
                .ok()
                .and_then(|tokens| respanned(tokens, piece.span, 0)?.into_iter().next())
        };
        let tokens = match piece.spliced.clone().or_else(parsed) {
            Some(TokenTree::Group(group)) => group.stream(),
            name => name.into_iter().collect(),
        };
        if tokens.is_empty() {
            return Err(self.error(
                span,
                "expected a Rust expression in this splice; write `#NAME` or `#(expression)`",
            ));
        }
        Ok((tokens, piece.span))
    }

    /// The name in `#NAME`, unless the splice is anything else.
    pub(crate) fn spliced_name(&self, span: syntax::Span) -> Option<String> {
        match &Vec::from_iter(self.spliced(span).ok()?.0)[..] {
            [TokenTree::Ident(name)] => Some(name.to_string()),
            _ => None,
        }
    }
}

/// What holds the value of the variable that the head names at `span`, in a loop for rustc.
pub(crate) fn loop_value(span: syntax::Span) -> Ident {
    format_ident!("__worms_value_{}", span.start)
}

fn joins(punct: &Punct, following: &[TokenTree]) -> bool {
    let [TokenTree::Punct(next), ..] = following else { return false };
    PAIRS.iter().any(|pair| pair.chars().eq([punct.as_char(), next.as_char()]))
}

fn is_spliceable(tokens: &[TokenTree]) -> bool {
    match tokens.first() {
        Some(TokenTree::Group(group)) => {
            matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None)
        }
        next => matches!(next, Some(TokenTree::Ident(_))),
    }
}

/// Refuses `#v.len()` and `#module::NAME`, of which the `#` takes only the first word.
fn cut_splice(tokens: &[TokenTree]) -> Option<Error> {
    let is_cut = match tokens {
        [_, dot, TokenTree::Ident(_) | TokenTree::Literal(_), ..] if is_punct(dot, '.') => true,
        [_, a, b, TokenTree::Ident(_), ..] => is_punct(a, ':') && is_punct(b, ':'),
        _ => false,
    };
    if is_cut { rust_expression(tokens, true) } else { None }
}

/// Gives tokens from a string the string's span, so that their names are those in scope there.
fn respanned(tokens: TokenStream, span: Span, depth: usize) -> Option<TokenStream> {
    const DEEPEST: usize = 128;
    let respan = |mut token| {
        if let TokenTree::Group(group) = &token {
            token =
                Group::new(group.delimiter(), respanned(group.stream(), span, depth + 1)?).into();
        }
        token.set_span(span);
        Some(token)
    };
    (depth < DEEPEST).then(|| tokens.into_iter().map(respan).collect())?
}
