//! A macro's tokens as the text that the parser reads, and the way back from that text to spans.

use std::fmt::{Display, Write};
use std::ops::Range;

use proc_macro2::{Delimiter, Group, Literal, Spacing, Span, TokenStream, TokenTree};
use syn::LitStr;
use worm_core::ParseError;
use worm_core::syntax::{self, Parser, snippet};

/// The most characters of the input that a message repeats.
const EXCERPT: usize = 200;

/// A token, or a splice, and the bytes of the text that it became.
struct Piece {
    bytes: Range<usize>,
    span: Span,
    /// What follows the `#` of a splice.
    spliced: Option<TokenTree>,
}

#[derive(Default)]
pub(crate) struct Source {
    text: String,
    pieces: Vec<Piece>,
    /// The contents of string literals.
    quoted: Vec<Range<usize>>,
    /// Whether an identifier has a Greek letter.
    pub(crate) has_greek: bool,
}

/// A group whose tokens are being laid out.
struct Open {
    tokens: std::vec::IntoIter<TokenTree>,
    closer: Option<(char, Span)>,
}

/// Sees through the invisible brackets that `macro_rules!` puts around a fragment.
fn unwrapped(mut tokens: Vec<TokenTree>) -> Vec<TokenTree> {
    while let [TokenTree::Group(group)] = &tokens[..]
        && group.delimiter() == Delimiter::None
    {
        tokens = group.stream().into_iter().collect();
    }
    tokens
}

fn string_in(tokens: &[TokenTree]) -> Option<LitStr> {
    match tokens {
        [literal @ TokenTree::Literal(_)] if literal.to_string().starts_with(['"', 'r']) => {
            syn::parse2(literal.clone().into())
                .ok()
                .filter(|string: &LitStr| string.suffix().is_empty())
        }
        _ => None,
    }
}

fn is_comma(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == ',')
}

/// Takes `, "message"` off the end of an assertion.
fn take_message(tokens: &mut Vec<TokenTree>) -> syn::Result<Option<String>> {
    let Some(comma) = tokens.iter().position(is_comma) else { return Ok(None) };
    let mut rest = tokens.split_off(comma);
    let comma = rest.remove(0);
    let rest = unwrapped(rest);
    string_in(&rest).map(|message| Some(message.value())).ok_or_else(|| {
        let fault = rest
            .get(usize::from(string_in(&rest[..rest.len().min(1)]).is_some()))
            .unwrap_or(&comma);
        syn::Error::new(
            fault.span(),
            "expected one string literal as the message; write `, \"why it holds\"`, \
            without format arguments",
        )
    })
}

impl Source {
    /// The source, and the message if the macro takes one.
    pub(crate) fn new(
        mut tokens: Vec<TokenTree>,
        takes_message: bool,
    ) -> (Self, syn::Result<Option<String>>) {
        tokens.pop_if(|last| is_comma(last));
        let message = if takes_message { take_message(&mut tokens) } else { Ok(None) };
        let mut source = Self::default();
        let mut stack = vec![source.open(unwrapped(tokens), None)];
        while let Some(open) = stack.last_mut() {
            match open.tokens.next() {
                Some(TokenTree::Group(group)) => stack.push(source.enter(&group)),
                Some(TokenTree::Punct(hash))
                    if hash.as_char() == '#' && is_spliceable(open.tokens.as_slice()) =>
                {
                    open.tokens.next().into_iter().for_each(|spliced| source.push_splice(spliced));
                }
                Some(TokenTree::Punct(punct)) => {
                    source.push(punct.as_char(), punct.span(), punct.spacing())
                }
                Some(word) => source.push_word(&word),
                None => {
                    if let Some((closer, span)) = stack.pop().and_then(|open| open.closer) {
                        source.push(closer, span, Spacing::Alone);
                    }
                }
            }
        }
        (source, message)
    }

    fn enter(&mut self, group: &Group) -> Open {
        let tokens = unwrapped(group.stream().into_iter().collect());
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
            let start = self.text.len();
            self.push(string.value(), string.span(), Spacing::Joint);
            self.quoted.push(start..self.text.len());
            // A comment in the string ends with it.
            if closer.is_some() {
                self.text.push('\n');
            }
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
        self.has_greek = self.has_greek
            || self.text[start..].contains(|letter| ('\u{370}'..='\u{3ff}').contains(&letter));
    }

    fn push_splice(&mut self, spliced: TokenTree) {
        let (start, shown) = (self.text.len(), spliced.to_string());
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

    pub(crate) fn parse<T>(
        &self,
        read: impl FnOnce(&mut Parser<'_>) -> Result<T, ParseError>,
    ) -> syn::Result<(T, Parser<'_>)> {
        let parsed = Parser::for_macro(&self.text, &self.quoted)
            .and_then(|mut parser| Ok((read(&mut parser)?, parser)));
        parsed.map_err(|error| {
            let span = syntax::Span { start: error.span().start, end: error.span().end };
            // A span cannot point into a string, so the message does.
            let in_string =
                self.quoted.iter().any(|quoted| (quoted.start..=quoted.end).contains(&span.start));
            self.error(
                span,
                if in_string { error.annotate(&self.text) } else { error.message().into() },
            )
        })
    }

    /// The pieces that overlap `span`, or the last one before it.
    fn pieces_in(&self, span: syntax::Span) -> &[Piece] {
        let first =
            self.pieces.partition_point(|piece| piece.bytes.start <= span.start).saturating_sub(1);
        let end = self.pieces.partition_point(|piece| piece.bytes.start < span.end).max(first + 1);
        self.pieces.get(first..end).unwrap_or_default()
    }

    pub(crate) fn error(&self, span: syntax::Span, message: impl Display) -> syn::Error {
        let pieces = self.pieces_in(span);
        let ends = [pieces.first(), pieces.last()].into_iter().flatten();
        syn::Error::new_spanned(
            ends.map(|piece| TokenTree::from(proc_macro2::Ident::new("_", piece.span)))
                .collect::<TokenStream>(),
            message,
        )
    }

    /// The text of `span`, spaced as it was written.
    pub(crate) fn excerpt(&self, span: syntax::Span) -> String {
        let (mut excerpt, mut previous_end) = (String::new(), None);
        for piece in self.pieces_in(span).iter().take(EXCERPT + 1) {
            let (start, end) = (piece.span.unwrap().start(), piece.span.unwrap().end());
            let text = &self.text[piece.bytes.start.max(span.start)..piece.bytes.end.min(span.end)];
            // The span of a splice begins after its `#`.
            let column = start.column().saturating_sub(usize::from(text.starts_with('#')));
            if previous_end.is_some_and(|previous| previous != (start.line(), column)) {
                excerpt.push(' ');
            }
            excerpt.push_str(text);
            previous_end = Some((end.line(), end.column()));
        }
        snippet(&excerpt, EXCERPT)
    }

    /// The expression of the splice at `span`, and where it is.
    pub(crate) fn spliced(&self, span: syntax::Span) -> syn::Result<(TokenStream, Span)> {
        let piece = &self.pieces_in(span)[0];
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
        // A bare integer has no type yet by which to find its reader.
        let integer = tokens.to_string().replace('_', "").parse().map(Literal::u128_suffixed);
        Ok((integer.map_or(tokens, |integer| TokenTree::from(integer).into()), piece.span))
    }
}

fn is_spliceable(tokens: &[TokenTree]) -> bool {
    match tokens.first() {
        Some(TokenTree::Group(group)) => {
            matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None)
        }
        next => matches!(next, Some(TokenTree::Ident(_))),
    }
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
