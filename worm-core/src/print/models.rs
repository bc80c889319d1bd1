//! Frames, countermodels and clauses as text, and the first two as Graphviz DOT.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use crate::{Clause, Countermodel, Frame, Ordinal};

/// The most worlds for which the picture of a countermodel has the derived edges too.
const MOST_WORLDS_DRAWN_CLOSED: usize = 16;

/// The modalities below a positive bound.
fn modalities_below(bound: Ordinal<'_>) -> String {
    match bound.checked_predecessor() {
        Ok(greatest) => format!("≤ {greatest}"),
        Err(_) => format!("< {bound}"),
    }
}

fn dot_edge(from: usize, to: usize, label: &str, attributes: &str) -> String {
    format!("  {from} -> {to} [label=\"{label}\"{attributes}];\n")
}

impl Frame {
    fn labelled_edges(&self) -> impl Iterator<Item = (usize, usize, String)> {
        let ranges =
            self.pairs().map(|(from, to)| (from, to, modalities_below(self.bound(from, to))));
        ranges
            .chain(self.strays().map(|(from, to, modality)| (*from, *to, format!("= {modality}"))))
    }

    /// The frame in Graphviz's DOT language, each edge labelled with the modalities that it has.
    pub fn to_dot(&self) -> String {
        let worlds = (0..self.worlds()).map(|world| format!("  {world};\n"));
        let edges = self.labelled_edges().map(|(from, to, label)| dot_edge(from, to, &label, ""));
        format!("digraph frame {{\n{}}}\n", worlds.chain(edges).collect::<String>())
    }
}

impl fmt::Display for Frame {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "worlds 0..{}", self.worlds())?;
        self.labelled_edges()
            .try_for_each(|(from, to, label)| write!(formatter, "\n{from} ≻_a {to} for a {label}"))
    }
}

impl Countermodel {
    /// The model in Graphviz's DOT language. The root has a double ring. The edges that the frame
    /// conditions add are dashed; past 16 worlds they are left out, and the caption says so.
    pub fn to_dot(&self) -> String {
        let mut labels: Vec<String> = (0..self.worlds()).map(|world| world.to_string()).collect();
        for (name, worlds) in self.valuation() {
            worlds.iter().for_each(|world| labels[*world] += &format!("\\n{name}"));
        }
        let mut dot = format!("digraph countermodel {{\n  {} [peripheries=2];\n", Self::ROOT);
        dot.extend(
            labels
                .iter()
                .enumerate()
                .map(|(world, label)| format!("  {world} [label=\"{label}\"];\n")),
        );
        dot.extend(
            self.edges()
                .map(|(from, modality, to)| dot_edge(from, to, &format!("≤ {modality}"), "")),
        );
        match (self.worlds() <= MOST_WORLDS_DRAWN_CLOSED).then(|| self.frame()) {
            Some(Ok(frame)) => {
                let in_tree =
                    |from, to| self.edges().any(|(parent, _, child)| (parent, child) == (from, to));
                let derived = frame.labelled_edges().filter(|(from, to, _)| !in_tree(*from, *to));
                dot.extend(derived.map(|(from, to, label)| {
                    dot_edge(from, to, &label, ", style=dashed, constraint=false")
                }));
            }
            _ => dot += "  label=\"to be closed under the frame conditions\";\n",
        }
        dot + "}\n"
    }
}

impl fmt::Display for Countermodel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let edges: Vec<String> = self
            .edges()
            .map(|(from, modality, to)| format!("w{from} <{modality}> w{to}"))
            .collect();
        if edges.is_empty() {
            formatter.write_str("w0 alone, with no edges")?;
        } else {
            write!(formatter, "w0 in the least RC frame with {}", edges.join(", "))?;
        }
        for (name, worlds) in self.valuation() {
            let worlds: Vec<String> = worlds.iter().map(|world| format!("w{world}")).collect();
            write!(formatter, "; {name} holds only at {}", worlds.join(", "))?;
        }
        Ok(())
    }
}

impl fmt::Display for Clause {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let denied = self.denied().map(|worm| (true, worm));
        let asserted = (!self.asserted().is_empty() || self.denied().next().is_none())
            .then_some((false, self.asserted()));
        for (place, (negated, worm)) in asserted.into_iter().chain(denied).enumerate() {
            write!(
                formatter,
                "{}{}",
                if place > 0 { " & " } else { "" },
                if negated { "!" } else { "" }
            )?;
            worm.entries().try_for_each(|entry| write!(formatter, "<{entry}>"))?;
            formatter.write_str("T")?;
        }
        Ok(())
    }
}
