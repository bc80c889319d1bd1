//! The loops by which rustc takes the variables of a claim through a range or a constant table.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use worm_core::eval::Law;
use worm_core::syntax::{self, Domain};

use crate::emit::Library;
use crate::error::Result;
use crate::input::{Input, loop_value};

/// For any other claim there are none.
#[derive(Default)]
pub(crate) struct Loops {
    /// It gives the bounds their values.
    preamble: TokenStream,
    variables: Vec<Variable>,
}

struct Variable {
    index: Ident,
    /// The statements that open its turn.
    bindings: TokenStream,
    /// What a failure says before the index and after it.
    words: (String, &'static str),
}

impl Loops {
    pub(crate) fn of(library: &Library, input: &Input, law: Law<'_>) -> Result<Self> {
        let Some((domain, names)) = law.looped() else { return Ok(Self::default()) };
        let program = library.program();
        let bounds = match domain {
            Domain::Range { start, end, is_inclusive } => {
                let start = end_of_range(library, input, start)?;
                let end = end_of_range(library, input, end)?;
                let last = is_inclusive.then(|| quote!(+ 1));
                quote!(let __worms_start = #start; let __worms_end = #end #last;)
            }
            Domain::Table(table) => {
                let (table, _) = input.spliced(table)?;
                quote! {
                    let __worms_table = &(#table);
                    let __worms_start = 0;
                    let __worms_end = __worms_table.len();
                }
            }
        };
        let count = names.len() as u32;
        let preamble =
            quote!(#bounds #program::require_few_turns(__worms_start, __worms_end, #count););
        let variables = names
            .iter()
            .zip(law.variables())
            .map(|(span, name)| variable(input, domain, *span, name));
        Ok(Self { preamble, variables: variables.collect() })
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.variables.is_empty()
    }

    /// The array of what a failure says of each index.
    pub(crate) fn turns(&self) -> TokenStream {
        let turn = |variable: &Variable| {
            let Variable { index, words: (before, after), .. } = variable;
            quote!((#before, #index, #after))
        };
        let turns = self.variables.iter().map(turn);
        quote!([#(#turns),*])
    }

    /// The statements, for each combination of the values.
    pub(crate) fn around(&self, mut statements: TokenStream) -> TokenStream {
        if self.is_empty() {
            return statements;
        }
        for Variable { index, bindings, .. } in self.variables.iter().rev() {
            statements = quote! {
                let mut #index = __worms_start;
                while #index < __worms_end {
                    #bindings
                    { #statements }
                    #index += 1;
                }
            };
        }
        let preamble = &self.preamble;
        // The loops have a bound of their own.
        quote! {
            #[allow(long_running_const_eval, unused_variables)]
            let () = { #preamble #statements };
        }
    }
}

fn end_of_range(library: &Library, input: &Input, end: syntax::Span) -> Result<TokenStream> {
    if let Ok(number) = input.text[end.start..end.end].replace('_', "").parse::<usize>() {
        return Ok(quote!(#number));
    }
    let program = library.program();
    let (expression, _) = input.spliced(end)?;
    Ok(quote!(#program::index(#program::AsOrdinal((#expression)).read())))
}

fn variable(input: &Input, domain: Domain, span: syntax::Span, name: &str) -> Variable {
    let index = format_ident!("__worms_index_{}", span.start, span = Span::call_site());
    let value = loop_value(span);
    if let Domain::Table(table) = domain {
        let table = input.excerpt(table);
        let words = (format!("\n   for {name} = {}[", table.trim_start_matches('#')), "]");
        return Variable { bindings: quote!(let #value = __worms_table[#index];), index, words };
    }
    // With its own span, the name is in scope for the user's splices. One such as `a'` is no identifier.
    let own = syn::parse_str::<Ident>(name).ok().map(|mut own| {
        own.set_span(input.ends(span)[0]);
        quote!(let #own: usize = #index;)
    });
    Variable {
        bindings: quote!(let #value: usize = #index; #own),
        index,
        words: (format!("\n   for {name} = "), ""),
    }
}
