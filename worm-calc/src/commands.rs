//! The reply to one line: its answer, a definition, or the output of a `:` command.

use worms::{Answer, Convention, Error, Form, Hierarchy, OrdinalBuf, Style, Value};

use crate::evidence::Evidence;
use crate::line::{ANY, Line, ROWS, split_call, trimmed};
use crate::response::{Note, Reply};
use crate::{CONVENTIONS, convention_named, help, printing};

type Output = Result<String, Note>;

/// The most stages that `:expand` shows.
const STAGES: usize = 24;

pub(crate) struct Command {
    pub(crate) name: &'static str,
    /// What follows the name, and what the command gives.
    pub(crate) usage: (&'static str, &'static str),
    run: fn(&mut Line<'_>, &str) -> Output,
}

macro_rules! commands {
    ($($name:literal $operand:literal: $meaning:literal => $run:expr,)*) => {
        pub(crate) const ALL: &[Command] = &[$(Command { name: $name, usage: ($operand, $meaning), run: $run },)*];
    };
}

commands! {
    "latex" "X": "X in LaTeX; worm(…) and its like keep their shape; for rc …, a proof tree" => latex,
    "ascii" "X": "X in ASCII" => |line, text| print(line, text, Style::ASCII),
    "textbook" "X": "X as books write it" => textbook,
    "cantor" "X": "X in Cantor's normal form" => |line, text| in_form(line, text, Form::Cantor),
    "veblen" "X": "X by Veblen's function of two arguments" => |line, text| in_form(line, text, Form::Veblen),
    "many" "X": "X by Veblen's functions of more arguments" => |line, text| in_form(line, text, Form::ManyVeblen),
    "hyper" "X": "X by hyperexponentials" => |line, text| in_form(line, text, Form::Hyperexponential),
    "buchholz" "X": "X by Buchholz's ψ" => |line, text| in_form(line, text, Form::Buchholz),
    "madore" "X": "X by Madore's ψ" => |line, text| in_form(line, text, Form::Madore),
    "spell" "X": "X as a worm, an autonomous worm and an autonomous spider" => spell,
    "factors" "X": "the prime factors of X" => |line, text| Ok(printing::factors(&line.ordinal(text)?, Style::UNICODE)?),
    "seq" "X": "the start of the fundamental sequence of X; for X[i], one element" => sequence,
    "expand" "fast(a, n)": "the first steps of that, or of hardy(a, n) or slow(a, n)" => expand,
    "explain" "W": "the order type of a worm, step by step" => explain,
    "draw" "W": "SVG of a worm, a spider, or the countermodel of rc … or glp …" => draw,
    "why" "rc …": "the verdict on that or on glp …, with a countermodel or a clause" => why,
    "proof" "rc …": "a derivation, or for glp … the lemmas" => proof,
    "dot" "rc …": "the countermodel of that or of glp …, in Graphviz's DOT" => dot,
    "psi" "AUTHOR": "reads and prints ψ as that of paper, buchholz or madore" => psi,
    "help" "": "this text" => |_, _| Ok(help::text()),
    "quit" "": "ends the run" => |_, _| Err(Note::new("`:quit` takes nothing after it")),
}

fn split_word(text: &str) -> (&str, &str) {
    let end = text.find(char::is_whitespace).unwrap_or(text.len());
    (&text[..end], trimmed(&text[end..]))
}

/// Whether the line is a command or a definition.
pub(crate) fn is_instruction(text: &str) -> bool {
    text.starts_with(':') || split_word(text).0 == "let"
}

pub(crate) fn reply(line: &mut Line<'_>) -> Result<Reply, Note> {
    let text = trimmed(line.whole);
    let (word, rest) = split_word(text);
    let output = match word.strip_prefix(':') {
        _ if text.is_empty() || text.starts_with("//") => return Ok(Reply::Nothing),
        Some("quit") if rest.is_empty() => return Ok(Reply::Quit),
        Some(name) => match ALL.iter().find(|command| command.name == name) {
            Some(command) => (command.run)(line, rest)?,
            None => {
                return Err(Note::new(format!("unknown command `:{name}`; `:help` lists them")));
            }
        },
        None if word == "let" => define(line, rest)?,
        None => match line.answer(text)? {
            Answer::Ordinal(value) => {
                printing::ordinal(value.view(), Style::UNICODE, line.convention())
            }
            verdict => return Ok(Reply::Verdict(verdict.truth() == Some(true))),
        },
    };
    let is_marked = ["paper", "buchholz", "madore"].iter().any(|scope| output.contains(scope));
    if line.convention() != Convention::Paper
        && (output.contains('ψ') || output.contains("psi"))
        && !is_marked
    {
        line.cautions.push(Note::new("each ψ in this output is the paper's"));
    }
    Ok(Reply::Text(output))
}

fn define(line: &mut Line<'_>, text: &str) -> Output {
    let parts = text.split_once('=').map(|(name, value)| (trimmed(name), trimmed(value)));
    let Some((name, text)) =
        parts.filter(|(_, value)| !value.is_empty() && !value.starts_with("//"))
    else {
        return Err(Note::new("expected a name, `=` and a value, as in `let a = ω + 2`"));
    };
    let value = match line.value(text, ANY)? {
        // Words alone, such as a misspelt name, would pass for a variable under bare modalities.
        Value::Formula(_)
            if line.shaped(text).is_none()
                && text != "F"
                && text.chars().all(|c| c.is_alphanumeric() || matches!(c, ' ' | '_')) =>
        {
            line.ordinal(text)?.into()
        }
        value => value,
    };
    let shown = printing::value(&value, Style::UNICODE, line.convention());
    line.calculator.reader.define(name, value).map_err(|error| line.fault(name, &error))?;
    Ok(format!("{name} = {shown}"))
}

fn psi(line: &mut Line<'_>, name: &str) -> Output {
    match convention_named(name) {
        Some(convention) => line.calculator.choose(convention),
        None if name.is_empty() => {}
        None => {
            return Err(Note::new(format!(
                "expected `paper`, `buchholz` or `madore`, found `{name}`"
            )));
        }
    }
    Ok(CONVENTIONS
        .iter()
        .filter(|(_, known)| *known == line.convention())
        .map(|(name, _)| *name)
        .collect())
}

fn value(
    line: &mut Line<'_>,
    text: &str,
    notations: &[crate::line::Notation],
) -> Result<Value, Note> {
    if text.is_empty() {
        return Err(Note::new("expected a notation after the command, such as `worm(1 0 1)`"));
    }
    line.value(text, notations)
}

fn is_claim(text: &str) -> bool {
    matches!(split_word(text), ("rc" | "glp", rest) if !rest.is_empty() && !rest.starts_with(['&', '|']))
}

fn print(line: &mut Line<'_>, text: &str, alphabet: Style) -> Output {
    Ok(printing::value(&value(line, text, ANY)?, alphabet, line.convention()))
}

fn latex(line: &mut Line<'_>, text: &str) -> Output {
    if !is_claim(text) {
        return print(line, text, Style::LATEX);
    }
    let trees = evidence(line, text)?.latex().map(|trees| trees.join("\n"));
    trees.ok_or_else(|| {
        Note::new("only a derivable sequent has a proof tree, as in `:latex rc <1>T => <0>T`")
    })
}

fn in_form(line: &mut Line<'_>, text: &str, form: Form) -> Output {
    Ok(printing::in_form(line.ordinal(text)?.view(), Style::UNICODE, form, line.convention()))
}

fn textbook(line: &mut Line<'_>, text: &str) -> Output {
    let style = Style::UNICODE.with_form(Form::Textbook).with_convention(line.convention());
    Ok(line.ordinal(text)?.display(style).to_string())
}

fn spell(line: &mut Line<'_>, text: &str) -> Output {
    let row = |(name, spelling): (&str, Result<Value, Error>)| {
        format!(
            "{name}: {}\n",
            spelling.map_or_else(|error| error.to_string(), |value| value.to_string())
        )
    };
    Ok(printing::spellings(&line.ordinal(text)?).map(row).concat())
}

fn sequence(line: &mut Line<'_>, text: &str) -> Output {
    let (limit, indices) = match text.strip_suffix(']').and_then(|text| text.rsplit_once('[')) {
        Some((limit, index)) => (limit, vec![line.ordinal(index)?]),
        None => (text, (0_u8..5).map(OrdinalBuf::from).collect()),
    };
    let limit = line.ordinal(limit)?;
    let shown =
        |value: &OrdinalBuf| printing::ordinal(value.view(), Style::UNICODE, line.convention());
    let element = |index: &OrdinalBuf| {
        Ok(format!("[{}] = {}\n", shown(index), shown(&limit.checked_fundamental(index)?)))
    };
    let elements = indices.iter().map(element).collect::<Result<String, Error>>()?;
    Ok(format!(
        "{} has cofinality {}\n{elements}",
        shown(&limit),
        shown(&limit.checked_cofinality()?)
    ))
}

/// The hierarchy and the two arguments of `fast(a, n)` and its like.
pub(crate) fn split_hierarchy(text: &str) -> Option<(Hierarchy, &str, &str)> {
    let (name, inside) = split_call(text)?;
    let hierarchy =
        [("fast", Hierarchy::Fast), ("hardy", Hierarchy::Hardy), ("slow", Hierarchy::Slow)]
            .into_iter()
            .find(|(known, _)| *known == name)?
            .1;
    let is_outermost = |(comma, _): &(usize, &str)| {
        inside[..*comma].matches('(').count() == inside[..*comma].matches(')').count()
    };
    let (comma, _) = inside.match_indices(',').find(is_outermost)?;
    Some((hierarchy, &inside[..comma], &inside[comma + 1..]))
}

pub(crate) fn expand(line: &mut Line<'_>, text: &str) -> Output {
    let Some((hierarchy, index, n)) = split_hierarchy(text) else {
        return Err(Note::new("expected `fast(a, n)`, `hardy(a, n)` or `slow(a, n)`"));
    };
    let (index, n) = (line.ordinal(index)?, line.ordinal(n)?);
    let (mut expansion, mut stages) =
        (hierarchy.expand(&index, &n)?.map_while(Result::ok), Vec::new());
    let mut is_finished = false;
    for stage in expansion.by_ref().take(STAGES) {
        is_finished = stage.value().is_some();
        stages.push(stage.to_string());
    }
    if !is_finished {
        let value = match hierarchy {
            Hierarchy::Fast => index.checked_fast(&n),
            Hierarchy::Hardy => index.checked_hardy(&n),
            _ => index.checked_slow(&n),
        };
        stages.push(
            value.map_or_else(|error| format!("… ({error})"), |value| format!("… = {value}")),
        );
    }
    Ok(stages.join("\n= "))
}

fn explain(line: &mut Line<'_>, text: &str) -> Output {
    if split_hierarchy(text).is_some() {
        return expand(line, text);
    }
    Ok(printing::as_worm(&value(line, text, ROWS)?)?.explain()?.to_string())
}

fn evidence(line: &mut Line<'_>, text: &str) -> Result<Evidence, Note> {
    Evidence::of(&line.answer(text)?)?
        .ok_or_else(|| Note::new("expected a claim, as in `rc <1>T => <0>T` or `glp [0]p -> p`"))
}

const NO_COUNTERMODEL: &str =
    "only what is not provable has a countermodel, as in `rc <0>T => <1>T`";

fn draw(line: &mut Line<'_>, text: &str) -> Output {
    if is_claim(text) {
        return Ok(evidence(line, text)?.svg().ok_or_else(|| Note::new(NO_COUNTERMODEL))??);
    }
    Ok(printing::picture(&value(line, text, ROWS)?)?)
}

fn dot(line: &mut Line<'_>, text: &str) -> Output {
    evidence(line, text)?.dot().ok_or_else(|| Note::new(NO_COUNTERMODEL))
}

fn proof(line: &mut Line<'_>, text: &str) -> Output {
    match evidence(line, text)? {
        proof if proof.is_proof() => Ok(proof.text()),
        refutation => Err(Note::new(format!("there is no proof: {}", refutation.text()))),
    }
}

fn why(line: &mut Line<'_>, text: &str) -> Output {
    let answer = line.answer(text)?;
    let reason = match &answer {
        Answer::Glp { counterexample: Some(clause), .. } => {
            Some(format!("the negation follows from the satisfiable clause {clause}"))
        }
        Answer::Glp { formula, .. } if formula.has_variables() => {
            Evidence::of(&answer)?.map(|evidence| evidence.text())
        }
        Answer::Rc { countermodel: Some(_), .. } => {
            Evidence::of(&answer)?.map(|evidence| evidence.text())
        }
        _ => None,
    };
    Ok(format!("{answer}\n{}", reason.unwrap_or_default()))
}
