//! Instructions as the flat code of `worm_core::expansion::code`, and their splices as expressions.

use std::collections::HashMap;
use worm_core::functions::Operation;

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use worm_core::eval::{Folded, Instruction, Slot};
use worm_core::expansion::code::{self, END, KNOWN, SPLICE, pack};
use worm_core::limits::MAX_LENT_WORDS;
use worm_core::syntax::{self, Place};

use crate::emit::{Library, array, wrapper};
use crate::error::{Error, Result};
use crate::input::Input;
use crate::tokens::{find_word, is_punct, with_fragments_bracketed};

pub(crate) struct Splice {
    pub(crate) place: Place,
    pub(crate) expression: TokenStream,
    pub(crate) span: Span,
    /// Where it stands in the text.
    pub(crate) start: usize,
}

pub(crate) struct Steps {
    instructions: Vec<Instruction>,
    /// The register of each instruction as it was folded.
    registers: Vec<usize>,
    wanted: Vec<u64>,
}

impl Steps {
    /// Every step as it was written, since an expression at run time may have effects.
    pub(crate) fn at_run_time(folded: &Folded) -> Self {
        let instructions = folded.instructions.clone();
        Self { registers: (0..instructions.len()).collect(), instructions, wanted: Vec::new() }
    }

    /// What is written twice is computed once. A constant is known again only by a plain name.
    pub(crate) fn at_compile_time(folded: &Folded, input: &Input) -> Self {
        let mut instructions = Vec::new();
        let mut registers = Vec::<usize>::new();
        let mut first_splices = HashMap::new();
        let mut known = HashMap::new();
        for instruction in &folded.instructions {
            let instruction = match *instruction {
                Instruction::Apply(operation, left, right) => {
                    Instruction::Apply(operation, registers[left], registers[right])
                }
                Instruction::Splice(place, written) => match input.spliced_name(written) {
                    Some(name) => Instruction::Splice(
                        place,
                        *first_splices.entry((place, name)).or_insert(written),
                    ),
                    None => instruction.clone(),
                },
                Instruction::Known(..) => instruction.clone(),
            };
            registers.push(*known.entry(instruction).or_insert_with_key(|new| {
                instructions.push(new.clone());
                instructions.len() - 1
            }));
        }
        Self { instructions, registers, wanted: Vec::new() }
    }

    pub(crate) fn len(&self) -> usize {
        self.instructions.len()
    }

    /// Asks for the results of two operands, with a tag for whoever takes them.
    pub(crate) fn want(&mut self, tag: u8, operands: [&Slot; 2]) {
        let [left, right] = operands.map(|operand| match operand {
            Slot::Deferred(instruction) => self.registers[*instruction],
            Slot::Known(sort, words) => {
                self.instructions.push(Instruction::Known(*sort, words.clone()));
                self.instructions.len() - 1
            }
        });
        self.wanted.push(pack(tag, left, right));
    }

    pub(crate) fn code(&self) -> Group {
        array(self.words())
    }

    pub(crate) fn words(&self) -> Vec<u64> {
        self.words_by(|operation| operation as u8)
    }

    /// The algorithms that it needs, and its code with their places as tags.
    pub(crate) fn for_program(&self, library: &Library) -> (TokenStream, Group) {
        let mut used = Vec::new();
        let words = self.words_by(|operation| {
            if !used.contains(&operation) {
                used.push(operation);
            }
            used.iter().take_while(|other| **other != operation).count() as u8
        });
        let program = library.program();
        let names = used.iter().map(|operation| format_ident!("{}", format!("{operation:?}")));
        (quote!(&[#(#program::algorithms::#names),*]), array(words))
    }

    fn words_by(&self, mut tag: impl FnMut(Operation) -> u8) -> Vec<u64> {
        let mut words = Vec::new();
        for instruction in &self.instructions {
            match instruction {
                Instruction::Known(_, known) => {
                    words.push(pack(KNOWN, 0, known.len()));
                    words.extend(known);
                }
                Instruction::Splice(..) => words.push(pack(SPLICE, 0, 0)),
                Instruction::Apply(operation, left, right) => {
                    words.push(pack(tag(*operation), *left, *right))
                }
            }
        }
        words.push(pack(END, 0, 0));
        words.extend(&self.wanted);
        words
    }

    /// Whether rustc's const evaluator can take the known values, or else why not.
    pub(crate) fn admit(&self) -> std::result::Result<(), &'static str> {
        self.instructions.iter().try_for_each(|instruction| match instruction {
            Instruction::Known(sort, words) => code::admit(*sort, words),
            _ => Ok(()),
        })
    }

    /// In the order in which the code takes them. `buffer` makes the room for one that asks for a workspace.
    pub(crate) fn splices(
        &self,
        library: &Library,
        input: &Input,
        buffer: &TokenStream,
    ) -> Result<Vec<Splice>> {
        let splice = |instruction: &Instruction| {
            let Instruction::Splice(place, written) = *instruction else { return None };
            Some(input.spliced(written).and_then(|(expression, span)| {
                let expression = with_workspace(library, expression, buffer)?;
                Ok(Splice { place, expression, span, start: written.start })
            }))
        };
        self.instructions.iter().filter_map(splice).collect()
    }

    /// The splices, as an array for a `const fn`. `whole` gets any error.
    pub(crate) fn const_splices(
        &self,
        library: &Library,
        input: &Input,
        whole: syntax::Span,
    ) -> Result<TokenStream> {
        self.admit().map_err(|message| input.error(whole, message))?;
        let program = library.program();
        let splices = self.splices(library, input, &quote!([0; #MAX_LENT_WORDS]))?.into_iter().map(
            |Splice { place, expression, span, .. }| {
                let place = wrapper(place);
                let read = quote_spanned!(span=> read);
                quote!(#program::#place((#expression)).#read())
            },
        );
        Ok(quote!([#(#splices),*]))
    }
}

/// Const code cannot call a closure, so `|space| body` becomes the body, with `space` bound.
fn with_workspace(
    library: &Library,
    expression: TokenStream,
    buffer: &TokenStream,
) -> Result<TokenStream> {
    let tokens: Vec<_> = expression.clone().into_iter().collect();
    let parts: Vec<_> = tokens.splitn(3, |token| is_punct(token, '|')).collect();
    let [[], parameter, body] = parts[..] else { return Ok(expression) };
    let [TokenTree::Ident(space), ..] = parameter else {
        return Err(Error::at(
            tokens[0].span(),
            "expected a name for the workspace; write `#(|space| f(a, space))`",
        ));
    };
    if let Some(exit) = find_word(body.iter().cloned().collect(), &["return", "const_try"]) {
        return Err(Error::at(
            exit,
            "a splice is no function, so it cannot return early; move this into a `const fn`, and \
             call that",
        ));
    }
    let root = &library.0;
    let body = with_fragments_bracketed(body);
    Ok(quote!(match &mut #root::Workspace::new(&mut #buffer) { #space => #(#body)* }))
}
