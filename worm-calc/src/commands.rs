//! A statement by its first word: a `:` command, a definition, or else an expression or a claim.

use worm_core::syntax::{Goal, Notation};
use worms::{Answer, Error, Form, Ordinal, Reader, Style, Value};

use crate::expression::sides_of;
use crate::math::Math;
use crate::report::{Body, Headline, Note, Row, Section, Verdict};
use crate::sections::evidence::Evidence;
use crate::sections::{ordinals, paper, proof, rows, working};
use crate::statement::{ANY, Change, ROWS, Statement};
use crate::text::Text;
use crate::{CONVENTIONS, convention_named, equations, help};

type Reply = Result<Headline, Note>;

pub(crate) struct Command {
    pub(crate) name: &'static str,
    operand: &'static str,
    meaning: &'static str,
    run: for<'a> fn(&mut Statement<'a>, Text<'a>) -> Reply,
}

macro_rules! commands {
    ($($name:literal $operand:literal: $meaning:literal => $run:expr,)*) => {
        pub(crate) const ALL: &[Command] =
            &[$(Command { name: $name, operand: $operand, meaning: $meaning, run: $run },)*];
    };
}

commands! {
    "steps" "X": "an expression or a comparison, worked out rule by rule; also after :latex"
        => steps,
    "textbook" "X": "X as books write it"
        => |statement, part| in_form(statement, part, Form::Textbook),
    "latex" "X": "X in LaTeX; worm(…) and its like keep their shape; for rc …, a proof tree"
        => latex,
    "ascii" "X": "X in ASCII" => |statement, part| source(statement, part, Style::ASCII),
    "cantor" "X": "X in Cantor's normal form"
        => |statement, part| in_form(statement, part, Form::Cantor),
    "veblen" "X": "X by Veblen's function of two arguments"
        => |statement, part| in_form(statement, part, Form::Veblen),
    "many" "X": "X by Veblen's functions of more arguments"
        => |statement, part| in_form(statement, part, Form::ManyVeblen),
    "hyper" "X": "X by hyperexponentials"
        => |statement, part| in_form(statement, part, Form::Hyperexponential),
    "buchholz" "X": "X by Buchholz's ψ"
        => |statement, part| in_form(statement, part, Form::Buchholz),
    "madore" "X": "X by Madore's ψ" => |statement, part| in_form(statement, part, Form::Madore),
    "spell" "X": "X as a worm, an autonomous worm and an autonomous spider" => spell,
    "factors" "X": "the prime factors of X" => factors,
    "seq" "X": "the start of this library's fundamental sequence of X; for X[i], one element"
        => sequence,
    "expand" "fast(a, n)": "the first steps of that, or of hardy(a, n) or slow(a, n)" => expand,
    "explain" "W": "the order type of a worm, step by step" => explain,
    "spectrum" "W": "the strength of a worm or a spider at each level; for V, W, of both"
        => spectrum,
    "draw" "W": "SVG of a worm, a spider, or the countermodel of rc … or glp …" => draw,
    "parts" "W": "the length, head, body and more of a worm, a spider or a closed formula" => parts,
    "battle" "W": "the first steps of the worm battle, each with its ordinal" => battle,
    "goodstein" "N": "the first steps of a Goodstein sequence, each with its ordinal" => goodstein,
    "member" "X, u, ξ": "whether X is in C_u(ξ) and in U_u(ξ), and the least member of C from X on"
        => member,
    "sup" "x < b: f": "the supremum, as in :sup n < ω: ω^n" => equations::supremum,
    "least" "x: f = g": "the least solution; also for < <= > >=" => equations::least,
    "solve" "x: f = g": "every solution; also for < <= > >=" => equations::solve,
    "why" "CLAIM": "the verdict, with a counterexample, a countermodel or a clause" => why,
    "proof" "CLAIM": "a calculation for a law, a derivation for rc …, or the lemmas for glp …"
        => proof,
    "dot" "rc …": "the countermodel of that or of glp …, in Graphviz's DOT" => dot,
    "psi" "AUTHOR": "reads and prints ψ as that of paper, buchholz or madore" => psi,
    "limit" "STEPS": "sets the work limit for GLP, as in :limit 10^9" => limit,
    "names" "": "the names that have a value" => names,
    "drop" "NAME": "takes its value from a name" => drop_name,
    "help" "[TOPIC]": "this text, or what it says of one command or function" => help,
    "quit" "": "ends the run" => |_, part| quit(part),
}

impl Command {
    fn usage(&self) -> (String, String) {
        (format!(":{} {}", self.name, self.operand), self.meaning.into())
    }
}

pub(crate) fn run<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let (word, rest) = part.split_word();
    let is_bare_command =
        matches!(part.text, "help" | "quit" | "exit") && !statement.is_defined(word);
    match word.strip_prefix(':').or(is_bare_command.then_some(word)) {
        _ if part.code().text.is_empty() => Ok(Headline::None),
        Some(name) => match ALL
            .iter()
            .find(|command| command.name == name || (command.name, name) == ("quit", "exit"))
        {
            Some(command) => (command.run)(statement, rest),
            None => Err(Note::error(format!("unknown command `:{name}`; `:help` lists them"))),
        },
        None if word == "let" => define(statement, rest),
        None => statement.answer(part),
    }
}

fn quit(part: Text<'_>) -> Reply {
    if !part.text.is_empty() {
        return Err(Note::error("`:quit` takes nothing after it"));
    }
    Ok(Headline::Quit)
}

fn names(statement: &mut Statement<'_>, _: Text<'_>) -> Reply {
    let names: Vec<(String, Value)> = statement
        .calculator
        .reader
        .names()
        .map(|(name, value)| (name.into(), value.clone()))
        .collect();
    if names.is_empty() {
        return show_text(statement, "no name has a value".into());
    }
    for (_, value) in &names {
        mark_unless_ordinal(statement, value);
    }
    let rows = names.into_iter().map(|(name, value)| Row::labelled(name, Math::Value(value)));
    show(statement, [Section::new("Names", Body::Table(" = ", rows.collect()))])
}

fn drop_name(statement: &mut Statement<'_>, part: Text<'_>) -> Reply {
    let name = part.code().text;
    if !statement.is_defined(name) {
        return Err(Note::error(format!(
            "`{name}` has no value to drop; `:names` lists those that have"
        )));
    }
    statement.changes.push(Change::Drop(name.into()));
    show_text(statement, format!("`{name}` has no value now"))
}

fn parts<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let value = statement.value(part, &ANY[1..])?;
    statement.mark_psi(&value, false);
    show(statement, [paper::parts(&value)?])
}

fn battle<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let worm = rows::as_worm(&statement.value(part, &ROWS)?)?;
    statement.mark_psi(&worm.clone().into(), false);
    show(statement, [paper::battle(worm)?])
}

fn goodstein<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let start = statement.ordinal(part)?;
    show(statement, [paper::goodstein(start)?])
}

fn member<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let part = part.code();
    let commas: Vec<usize> =
        outermost(part.text).filter(|(_, sign)| *sign == ',').map(|(at, _)| at).collect();
    let [first, second] = commas[..] else {
        return Err(Note::error(
            "expected an ordinal, a level and a bound, as in `:member Γ_0, 0, 1`",
        ));
    };
    let value = statement.ordinal(part.part(0..first))?;
    let level = statement.ordinal(part.part(first + 1..second))?;
    let bound = statement.ordinal(part.part(second + 1..part.text.len()))?;
    show(statement, [paper::membership(&value, &level, &bound)])
}

fn help(statement: &mut Statement<'_>, part: Text<'_>) -> Reply {
    let topic = part.code().text.trim_start_matches(':');
    let commands = ALL.iter().filter(|command| command.name == topic).map(Command::usage);
    let entries: Vec<_> = commands.chain(help::about_function(topic)).collect();
    if !entries.is_empty() {
        return show(statement, [Section::new("Help", Body::Reference(entries))]);
    }
    show(statement, help::sections(ALL.iter().map(Command::usage).collect()))
}

fn show(statement: &mut Statement<'_>, sections: impl IntoIterator<Item = Section>) -> Reply {
    statement.sections.extend(sections);
    Ok(Headline::None)
}

fn show_math(statement: &mut Statement<'_>, math: Math) -> Reply {
    show(statement, [Section::lines("", [Row::of([math.into()])])])
}

fn show_text(statement: &mut Statement<'_>, text: String) -> Reply {
    show(statement, [Section::new("", Body::Text(text))])
}

fn define<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let sides = part.text.find('=').map(|at| part.split(at, 1));
    let Some((name, part)) = sides.filter(|(_, value)| !value.code().text.is_empty()) else {
        return Err(Note::error("expected a name, `=` and a value, as in `let a = ω + 2`"));
    };
    let is_name = statement.is_defined(part.text);
    let is_words = part.text.chars().all(|c| c.is_alphanumeric() || matches!(c, ' ' | '_'));
    let value = match statement.value(part, &ANY)? {
        // Words alone, such as a misspelt name, would pass for a variable under bare modalities.
        Value::Formula(formula)
            if is_words && !is_name && (formula.has_variables() || part.text.contains(' ')) =>
        {
            statement.ordinal(part)?.into()
        }
        value => value,
    };
    Reader::new().define(name.text, Ordinal::ZERO).map_err(|error| name.fault(&error))?;
    statement.allowance.keep(value.__size())?;
    statement.changes.push(Change::Define(name.text.into(), value.clone()));
    if !matches!(value, Value::Formula(_)) {
        statement.changes.push(Change::Remember(value.clone()));
    }
    mark_unless_ordinal(statement, &value);
    Ok(Headline::Definition(name.text.into(), value))
}

/// An ordinal is always printed so that it reads back.
fn mark_unless_ordinal(statement: &mut Statement<'_>, value: &Value) {
    if !matches!(value, Value::Ordinal(_)) {
        statement.mark_psi(value, false);
    }
}

fn psi(statement: &mut Statement<'_>, part: Text<'_>) -> Reply {
    let chosen = match convention_named(part.text) {
        None if !part.text.is_empty() => {
            return Err(Note::error(format!(
                "expected `paper`, `buchholz` or `madore`, found `{}`",
                part.text
            )));
        }
        chosen => chosen,
    };
    statement.changes.extend(chosen.map(Change::Choose));
    let convention = chosen.unwrap_or(statement.chosen());
    show_text(
        statement,
        CONVENTIONS
            .iter()
            .filter(|(_, known)| *known == convention)
            .map(|(name, _)| *name)
            .collect(),
    )
}

fn limit<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let mut steps = statement.calculator.reader.work_limit();
    if !part.text.is_empty() {
        steps = statement.ordinal(part)?.try_into().map_err(|_| {
            Note::error("expected a natural number below 2^64, as in `:limit 10^9`")
        })?;
    }
    statement.changes.push(Change::Limit(steps));
    show_text(statement, steps.to_string())
}

fn source<'a>(statement: &mut Statement<'a>, part: Text<'a>, alphabet: Style) -> Reply {
    let value = statement.value(part, &ANY)?;
    mark_unless_ordinal(statement, &value);
    show_math(statement, Math::Source(value, alphabet))
}

fn has_keyword(part: Text<'_>) -> bool {
    let (word, rest) = part.split_word();
    matches!(word, "rc" | "glp") && !rest.text.is_empty() && !rest.text.starts_with(['&', '|'])
}

fn latex<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    if let (":steps", rest) = part.split_word() {
        return steps_in_latex(statement, rest);
    }
    if !has_keyword(part) {
        return source(statement, part, Style::LATEX);
    }
    match &evidence(statement, part)?.trees()[..] {
        [] => Err(Note::error(
            "only a derivable sequent has a proof tree, as in `:latex rc <1>T => <0>T`",
        )),
        trees => show_text(statement, trees.join("\n")),
    }
}

fn steps_in_latex<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let mut line = statement.parse(part, Goal::Line)?;
    let (values, truth) = if line.goal() == Goal::Comparison && line.law().is_none() {
        let decision = statement.decide(part, &line)?;
        (decision.sides, decision.truth)
    } else {
        line = statement.parse(part, Goal::Value(Notation::Ordinal))?;
        (vec![statement.ordinal(part)?], None)
    };
    if values.is_empty() {
        return Err(Note::error(NO_SIDES));
    }
    let (sides, _) = sides_of(&line)
        .filter(|(sides, _)| sides.len() == values.len())
        .ok_or(Error::TooLargeToShow)?;
    let voice = statement.voice();
    let workings = sides.iter().zip(&values).map(|(side, value)| {
        working::in_latex(side, &working::steps(Some(side.clone()), false, value, voice), voice)
    });
    let verdict = truth.map(|truth| format!(r"\text{{so the claim is {truth}}}"));
    show_text(statement, workings.chain(verdict).collect::<Vec<_>>().join("\n\\qquad\n"))
}

fn in_form<'a>(statement: &mut Statement<'a>, part: Text<'a>, form: Form) -> Reply {
    let value = statement.ordinal(part)?;
    show_math(statement, Math::InForm(value, form))
}

fn spell<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let spellings = ordinals::spellings(&statement.ordinal(part)?);
    if let Ok(worm) = &spellings[0] {
        statement.mark_psi(worm, false);
    }
    if spellings.contains(&Err(Error::BeyondAutonomousWorms)) {
        statement.mark_psi(&Ordinal::IMPREDICATIVE_WORM_LIMIT.into(), false);
    }
    show(
        statement,
        [Section::new(
            "Spellings",
            Body::Table(": ", ordinals::spelling_rows(spellings).collect()),
        )],
    )
}

fn factors<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let value = statement.ordinal(part)?;
    let factors = value.checked_factors()?;
    statement.mark_psi(&value.into(), false);
    show_math(statement, Math::Factors(factors))
}

/// The places in a text that are outside all round and square brackets.
fn outermost(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0_isize;
    text.char_indices().filter(move |(_, character)| {
        let before = depth;
        depth += isize::from("([{".contains(*character)) - isize::from(")]}".contains(*character));
        before.min(depth) == 0
    })
}

/// Here an index belongs to all that stands before it.
fn sequence<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let opener = outermost(part.text)
        .filter(|(_, character)| *character == '[')
        .last()
        .filter(|_| part.text.ends_with(']'));
    let (limit, index) = match opener {
        Some((at, _)) => {
            (part.part(0..at), Some(statement.ordinal(part.part(at + 1..part.text.len() - 1))?))
        }
        None => (part, None),
    };
    let limit = statement.ordinal(limit)?;
    show(statement, [ordinals::sequence(&limit, index)?])
}

fn expand<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let line = statement.parse(part, Goal::Value(Notation::Ordinal))?;
    let section = statement
        .expansion(part, &line)?
        .ok_or_else(|| Note::error("expected `fast(a, n)`, `hardy(a, n)` or `slow(a, n)`"))?;
    statement.accept(part, &line);
    show(statement, [section])
}

fn explain<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let name = part.text.split(['(', '_', ' ']).next().unwrap_or_default();
    if matches!(name, "fast" | "hardy" | "slow" | "f" | "H" | "g" | "G")
        && let Ok(headline) = expand(statement, part)
    {
        return Ok(headline);
    }
    let worm = rows::as_worm(&statement.value(part, &ROWS)?)?;
    statement.mark_psi(&worm.clone().into(), true);
    show(statement, [rows::explanation(&worm)?])
}

fn spectrum<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let part = part.code();
    let is_row = |text: &str| {
        ["worm(", "spider(", "autonomous_"].iter().any(|name| text.trim_start().starts_with(name))
    };
    let between = |(at, character): (usize, char)| match character {
        ',' => Some((at, 1)),
        ')' if is_row(part.text) && is_row(&part.text[at + 1..]) => Some((at + 1, 0)),
        _ => None,
    };
    let parts = match outermost(part.text).filter_map(between).collect::<Vec<_>>()[..] {
        [] => vec![part],
        [(at, len)] => <[_; 2]>::from(part.split(at, len)).into(),
        _ => {
            return Err(Note::error(
                "expected one worm, or two with a comma between them; put blanks between the \
                 entries",
            ));
        }
    };
    let worms = parts
        .into_iter()
        .map(|part| Ok(rows::as_worm(&statement.value(part, &ROWS)?)?))
        .collect::<Result<Vec<_>, Note>>()?;
    show(statement, [rows::spectrum(&worms)?])
}

fn steps<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let line = statement.parse(part, Goal::Line)?;
    let typed = || Math::Verbatim(part.code().text.into());
    match (line.goal(), line.law()) {
        (Goal::Value(notation), _) => {
            let Answer::Ordinal(value) =
                line.answer().map_err(|error| statement.refuse(part, &line, &error))?
            else {
                unreachable!("it is a value")
            };
            statement.accept(part, &line);
            let (expression, has_substituted) = match sides_of(&line) {
                _ if notation != Notation::Ordinal => (Some(value.clone().into()), true),
                Some((mut sides, has_substituted)) => (sides.pop(), has_substituted),
                None => (None, false),
            };
            let voice = statement.voice();
            let mut steps = working::steps(expression, has_substituted, &value, voice);
            if steps.is_empty()
                && Math::Expression(value.clone().into()).display(voice).to_string()
                    != part.code().text
            {
                steps.push(working::normal_form(&value));
            }
            show(statement, [working::working("Step by step", typed(), steps)])
        }
        (Goal::Comparison, None) => {
            let decision = statement.decide(part, &line)?;
            let mut sections = statement
                .comparison_working(&line, &decision.sides)
                .ok_or_else(|| Note::error(NO_SIDES))?;
            let verdict = if decision.truth == Some(true) {
                "so the claim is true"
            } else {
                "so the claim is false"
            };
            sections.push(Section::lines("", [Row::of([verdict.into()])]));
            show(
                statement,
                [Section::lines("", [Row::of([typed().into()])])].into_iter().chain(sections),
            )
        }
        _ => Err(Note::error(
            "expected an expression or a comparison without variables; for other claims there are \
             `:why` and `:proof`",
        )),
    }
}

fn evidence<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Result<Evidence, Note> {
    let line = statement.parse(part, Goal::Line)?;
    let answer = statement.decide(part, &line)?.answer;
    evidence_for(statement, answer.as_ref())
}

fn evidence_for(statement: &mut Statement<'_>, answer: Option<&Answer>) -> Result<Evidence, Note> {
    let expected = "expected a claim without variables, as in `rc <1>T => <0>T` or `glp [0]p -> p`";
    statement.evidence(answer)?.ok_or_else(|| Note::error(expected))
}

const NO_SIDES: &str = "`◁_a` compares no ordinals, so it has no steps";
const NO_COUNTERMODEL: &str =
    "only what is not provable has a countermodel, as in `rc <0>T => <1>T`";

fn draw<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let is_claim = |statement: &Statement<'a>| {
        statement
            .parse(part, Goal::Line)
            .is_ok_and(|line| matches!(line.goal(), Goal::Sequent | Goal::Glp))
    };
    let picture = match statement.value(part, &ROWS) {
        Ok(value) => {
            statement.mark_psi(&value, true);
            // The caption has the order type.
            if let Ok(caption) = rows::order_type(&value) {
                statement.mark_psi(&caption.into(), true);
            }
            rows::picture(&value, statement.voice())
        }
        Err(error) if !has_keyword(part) && !is_claim(statement) => return Err(error),
        Err(_) => evidence(statement, part)?
            .picture(statement.voice())
            .ok_or_else(|| Note::error(NO_COUNTERMODEL))?,
    };
    show(statement, [picture?])
}

fn dot<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let dot = evidence(statement, part)?.dot().ok_or_else(|| Note::error(NO_COUNTERMODEL))?;
    show_text(statement, dot)
}

fn proof<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let line = statement.parse(part, Goal::Line)?;
    let decision = statement.decide(part, &line)?;
    if let Some(law) = line.law().filter(|law| law.is_open()) {
        return match (&decision.proof, &decision.failure) {
            (Some(proof), _) => show(statement, [proof::section(proof, law.variables())]),
            (_, Some(failure)) => {
                Err(Note::error(format!("there is no proof, but a counterexample: {failure}")))
            }
            _ if decision.truth.is_some() => {
                Err(Note::error("there is no proof, but a counterexample"))
            }
            _ => Err(Note::error("the claim is neither proved nor refuted")),
        };
    }
    let evidence = evidence_for(statement, decision.answer.as_ref())?;
    match evidence.failure() {
        Some(failure) => Err(Note::error(format!("there is no proof: {failure}"))),
        None => show(statement, evidence.in_words()),
    }
}

fn why<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Reply {
    let line = statement.parse(part, Goal::Line)?;
    let decision = statement.decide(part, &line)?;
    statement.comment_on(&decision);
    match &decision.answer {
        Some(Answer::Ordinal(value)) => {
            statement.mark_psi(&value.clone().into(), true);
            return show_text(statement, value.to_string());
        }
        Some(Answer::Glp { counterexample: Some(clause), formula, .. }) => {
            statement.mark_psi(&formula.clone().into(), true);
            show_text(
                statement,
                format!("the negation follows from the satisfiable clause {clause}"),
            )?;
        }
        Some(Answer::Glp { formula, .. }) if !formula.has_variables() => {}
        Some(Answer::Rc { countermodel: None, .. }) => {}
        answer => {
            let evidence = statement.evidence(answer.as_ref())?;
            statement.sections.extend(evidence.iter().flat_map(Evidence::in_words));
        }
    }
    Ok(Headline::Verdict(Verdict { is_quoted: true, ..statement.verdict(part, &line, &decision) }))
}
