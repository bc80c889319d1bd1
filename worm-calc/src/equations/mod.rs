//! The commands `:sup`, `:least` and `:solve`. An answer is exact, or there is a refusal with its reason.
//! The rules are tested, and not proved.

mod function;
mod reach;
mod solutions;
mod trend;

use worm_core::eval::{Allowance, Line, Part};
use worm_core::functions::Relation;
use worm_core::syntax::Goal;
use worms::{Error, OrdinalBuf, Value};

use self::function::{Builder, Function};
use self::solutions::Equation;
use crate::expression::MOST_PARTS;
use crate::report::{Body, Headline, Note, Piece, Row, Section};
use crate::statement::{Change, Statement};
use crate::text::Text;

/// For one operation of one probe.
const STEPS_PER_VALUE: u64 = 512;
const STEPS_PER_WORD: u64 = 128;

struct Solver<'a> {
    allowance: &'a Allowance,
}

impl Solver<'_> {
    fn pay_for(&self, value: &OrdinalBuf) -> Result<(), Error> {
        let words = value.view().__words.len() as u64;
        self.allowance.spend(STEPS_PER_VALUE + STEPS_PER_WORD * words)
    }
}

/// The name of the one variable of a comparison, and the comparison.
fn read(statement: &mut Statement<'_>, claim: &str) -> Result<(String, Equation), Note> {
    let text = Text::without_place(claim);
    let setting = statement.calculator.reader.__setting(statement.allowance.clone());
    let line = Line::read(claim, Goal::Line, setting).map_err(|error| text.fault(&error))?;
    let expected =
        || Note::error("expected two sides, with one of `=`, `<`, `<=`, `>` and `>=` between them");
    let law = line.law().filter(|law| law.is_open());
    let law = law
        .ok_or_else(|| Note::error("expected a relation with an unknown, as in `x: ω + x = x`"))?;
    let [name] = law.variables() else {
        let letters = law.variables().join("`, `");
        return Err(Note::error(format!(
            "only one letter may be without a value, but `{letters}` are"
        )));
    };
    let Some([chain]) = &law.chains().and_then(|chains| <[_; 1]>::try_from(chains).ok()) else {
        return Err(expected());
    };
    let [relation] = chain.relations[..] else { return Err(expected()) };
    let parts = line.parts(MOST_PARTS).ok_or(Error::TooLargeToShow)?;
    let builder = Builder { line: &line, parts: &parts };
    let sides: Vec<Function> =
        Part::outermost(&parts).map(|side| builder.function(side)).collect::<Result<_, _>>()?;
    let [left, right] = sides.try_into().map_err(|_| expected())?;
    let equation = match relation {
        Relation::NotEqual => return Err(expected()),
        Relation::Greater => Equation { left: right, relation: Relation::Less, right: left },
        Relation::GreaterOrEqual => {
            Equation { left: right, relation: Relation::LessOrEqual, right: left }
        }
        _ => Equation { left, relation, right },
    };
    statement.accept(text, &line);
    if law.is_natural(name) {
        statement.notes.push(Note::remark(format!("here `{name}` is any ordinal")));
    }
    Ok((name.clone(), equation))
}

/// `x: f R g`, where `x:` may be left out.
fn equation(statement: &mut Statement<'_>, part: Text<'_>) -> Result<(String, Equation), Note> {
    let code = part.code().text;
    read(statement, &if code.contains(':') { format!("for {code}") } else { code.into() })
}

fn answer(statement: &mut Statement<'_>, value: OrdinalBuf) -> Headline {
    statement.changes.push(Change::Remember(value.clone().into()));
    Headline::Value(Value::from(value.clone()), Some(value))
}

pub(crate) fn supremum<'a>(
    statement: &mut Statement<'a>,
    part: Text<'a>,
) -> Result<Headline, Note> {
    let usage =
        || Note::error("expected a letter, its bound and an expression, as in `:sup n < ω: ω^n`");
    let part = part.code();
    let (head, body) = part.split(part.text.find(':').ok_or_else(usage)?, 1);
    let (name, bound) =
        head.split(head.text.find('<').filter(|_| !head.text.contains("<=")).ok_or_else(usage)?, 1);
    let bound = statement.ordinal(bound)?;
    let (_, Equation { left: function, .. }) =
        read(statement, &format!("for {}: {} = 0", name.text, body.text))?;
    let value = Solver { allowance: statement.allowance }.supremum(&function, &bound)?;
    Ok(answer(statement, value))
}

pub(crate) fn least<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Result<Headline, Note> {
    let (name, equation) = equation(statement, part)?;
    let solver = Solver { allowance: statement.allowance };
    let solutions = solver.solutions(&equation)?;
    let least = match &solutions {
        Some(solutions) => solutions.least()?,
        None => solver.least_by_leaps(&equation)?,
    };
    let Some(least) = least else {
        statement.sections.push(Section::new("", Body::Text("none".into())));
        return Ok(Headline::None);
    };
    if let Some(all) = solutions.filter(|all| least.is_zero() && all.has_several()) {
        let words: Vec<Piece> = all.in_words(&name);
        let remark = format!(
            "all the solutions: {}",
            crate::render::pipe::pieces(&words, statement.voice())
        );
        statement.notes.push(Note::remark(remark));
    }
    Ok(answer(statement, least))
}

pub(crate) fn solve<'a>(statement: &mut Statement<'a>, part: Text<'a>) -> Result<Headline, Note> {
    let (name, equation) = equation(statement, part)?;
    let solutions =
        Solver { allowance: statement.allowance }.solutions(&equation)?.ok_or_else(|| {
            Note::error(
                "the unknown is on both sides, in a way that has no rule; `:least` may still find \
                 the least solution",
            )
        })?;
    statement.sections.push(Section::lines("Solutions", [Row::of(solutions.in_words(&name))]));
    Ok(Headline::None)
}
