//! Frames, countermodels and clauses as text, and the first two as Graphviz DOT.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use crate::logic::closed::Clause;
use crate::logic::countermodel::Countermodel;
use crate::logic::frame::{Frame, Valuation};
use crate::logic::glp::evidence::JModel;
use crate::ordinal::Ordinal;

/// The most worlds for which the picture of a countermodel has the derived edges too.
const MOST_WORLDS_DRAWN_CLOSED: usize = 16;

const DERIVED: &str = ", style=dashed, constraint=false";
const NOT_CLOSED: &str = "  label=\"to be closed under the frame conditions\";\n";

/// The modalities below a positive bound.
#[inline]
fn modalities_below(bound: Ordinal<'_>) -> String {
    match bound.checked_predecessor() {
        Ok(greatest) => format!("≤ {greatest}"),
        Err(_) => format!("< {bound}"),
    }
}

/// Graphviz refuses a string of 16 kB, and a line that is some thousand characters wide. So a long
/// label becomes many lines, each a string of its own.
#[inline]
fn dot_label(lines: &[&str]) -> String {
    const LONGEST: usize = 2_000;
    let whole = lines.join("\\n");
    if whole.len() <= LONGEST {
        return format!("label=\"{whole}\"");
    }
    let lines = lines.iter().map(|line| line.chars().collect::<Vec<_>>());
    let short =
        lines.flat_map(|line| Vec::from_iter(line.chunks(LONGEST / 10).map(String::from_iter)));
    format!("label=\"{}\"", short.collect::<Vec<_>>().join("\\n\" + \""))
}

#[inline]
fn dot_edge(from: usize, to: usize, label: &str, attributes: &str) -> String {
    format!("  {from} -> {to} [{}{attributes}];\n", dot_label(&[label]))
}

impl Frame {
    #[inline]
    fn labelled_edges(&self) -> impl Iterator<Item = (usize, usize, String)> {
        let ranges =
            self.pairs().map(|(from, to)| (from, to, modalities_below(self.bound(from, to))));
        ranges
            .chain(self.strays().map(|(from, to, modality)| (*from, *to, format!("= {modality}"))))
    }

    /// The frame in Graphviz's DOT language, each edge labelled with the modalities that it has.
    #[inline]
    pub fn to_dot(&self) -> String {
        let worlds = (0..self.worlds()).map(|world| format!("  {world};\n"));
        let edges = self.labelled_edges().map(|(from, to, label)| dot_edge(from, to, &label, ""));
        format!("digraph frame {{\n{}}}\n", worlds.chain(edges).collect::<String>())
    }
}

impl fmt::Display for Frame {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "worlds 0..{}", self.worlds())?;
        self.labelled_edges()
            .try_for_each(|(from, to, label)| write!(formatter, "\n{from} ≻_a {to} for a {label}"))
    }
}

impl Countermodel {
    /// The model in Graphviz's DOT language. The root has a double ring. The edges that the frame
    /// conditions add are dashed; past 16 worlds they are left out, and the caption says so.
    #[inline]
    pub fn to_dot(&self) -> String {
        let mut dot = dot_worlds(self.worlds(), self.valuation());
        dot.extend(
            self.edges()
                .map(|(from, modality, to)| dot_edge(from, to, &format!("≤ {modality}"), "")),
        );
        match (self.worlds() <= MOST_WORLDS_DRAWN_CLOSED).then(|| self.frame()) {
            Some(Ok(frame)) => {
                let in_tree =
                    |from, to| self.edges().any(|(parent, _, child)| (parent, child) == (from, to));
                let derived = frame.labelled_edges().filter(|(from, to, _)| !in_tree(*from, *to));
                dot.extend(derived.map(|(from, to, label)| dot_edge(from, to, &label, DERIVED)));
            }
            _ => dot += NOT_CLOSED,
        }
        dot + "}\n"
    }
}

impl JModel {
    /// The model in Graphviz's DOT language. The root has a double ring. The edges that the frame
    /// conditions add are dashed; past 16 worlds they are left out, and the caption says so.
    #[inline]
    pub fn to_dot(&self) -> String {
        let mut dot = dot_worlds(self.worlds(), self.valuation());
        let generating = self.generating_edges();
        dot.extend(
            generating
                .iter()
                .map(|(from, modality, to)| dot_edge(*from, *to, &modality.to_string(), "")),
        );
        if self.worlds() <= MOST_WORLDS_DRAWN_CLOSED {
            let derived = self.edges().filter(|edge| !generating.contains(edge));
            dot.extend(
                derived
                    .map(|(from, modality, to)| dot_edge(from, to, &modality.to_string(), DERIVED)),
            );
        } else {
            dot += NOT_CLOSED;
        }
        dot + "}\n"
    }
}

/// For each world, the variables that hold there.
pub(super) fn variables_at(worlds: usize, valuation: &Valuation) -> Vec<Vec<&str>> {
    let mut names = alloc::vec![Vec::new(); worlds];
    for (name, worlds) in valuation {
        for world in worlds.iter() {
            names[*world].push(name.as_str());
        }
    }
    names
}

/// The start of a graph, up to its edges.
#[inline]
fn dot_worlds(worlds: usize, valuation: &Valuation) -> String {
    let world = |(world, names): (usize, Vec<&str>)| {
        format!("  {world} [{}];\n", dot_label(&[&[&*world.to_string()], &names[..]].concat()))
    };
    let worlds: String =
        variables_at(worlds, valuation).into_iter().enumerate().map(world).collect();
    format!("digraph countermodel {{\n  0 [peripheries=2];\n{worlds}")
}

fn describe<'a>(
    frame: &str,
    edges: impl Iterator<Item = (usize, Ordinal<'a>, usize)>,
    valuation: &Valuation,
    formatter: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let edges: Vec<String> =
        edges.map(|(from, modality, to)| format!("w{from} <{modality}> w{to}")).collect();
    if edges.is_empty() {
        formatter.write_str("w0 alone, with no edges")?;
    } else {
        write!(formatter, "w0 in the least {frame} with {}", edges.join(", "))?;
    }
    for (name, worlds) in valuation {
        let worlds: Vec<String> = worlds.iter().map(|world| format!("w{world}")).collect();
        write!(formatter, "; {name} holds only at {}", worlds.join(", "))?;
    }
    Ok(())
}

impl fmt::Display for Countermodel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        describe("RC frame", self.edges(), self.valuation(), formatter)
    }
}

impl fmt::Display for JModel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        describe("J-frame", self.generating_edges().into_iter(), self.valuation(), formatter)?;
        formatter.write_str(if self.valuation().is_empty() {
            "; no variable holds anywhere"
        } else {
            ""
        })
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
