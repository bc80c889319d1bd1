//! The reply to one line: its answer, or the output of a `:` command.

use std::str::FromStr;

use worms::{
    Answer, AutonomousSpiderBuf, AutonomousWormBuf, Error, Form, FormulaBuf, OrdinalBuf,
    ParseError, SpiderBuf, Style, WormBuf,
};

const HELP: &str = "\
An expression gets its normal form, and a statement gets true or false.
  (w+1)^2 * 3        worm(ω 0 ω)        spider(<0/1> <ω/0>)        psi(Omega^2)
  ε_0 < worm(ω 0 ω) <= Γ_0              rc <1>T => <0><0>T         glp <0>T -> ![0]<0>T
ψ is the function of \"Worms and Spiders\", with ψ(0) = Γ_0, and not Buchholz's.

  :latex X, :ascii X     X in that alphabet; worm(…), spider(…) and formulas keep their shape
  :cantor X, :veblen X, :hyper X    X in that normal form
  :explain W             the order type of a worm, step by step
  :draw W                SVG of a worm, or of autonomous_worm(…) or autonomous_spider(…)
  :seq X, :seq X[i]      the start of the fundamental sequence of X, or one element
  :spell X               X as a worm, an autonomous worm and an autonomous spider
  :why rc …, :why glp …  the verdict, with a countermodel or a clause of the negation
  :dot rc …              the countermodel in Graphviz's DOT
  :help, :quit";

/// The text of a reply, or the explanation of a failure.
type Reply = Result<String, String>;

enum Value {
    Ordinal(OrdinalBuf),
    Worm(WormBuf),
    Spider(SpiderBuf),
    AutonomousWorm(AutonomousWormBuf),
    AutonomousSpider(AutonomousSpiderBuf),
    Formula(FormulaBuf),
}

type Reader = fn(&str) -> Result<Value, ParseError>;

const ORDINAL: Reader = |text| text.parse().map(Value::Ordinal);
const WORM: Reader = |text| text.parse().map(Value::Worm);
const SPIDER: Reader = |text| text.parse().map(Value::Spider);
const AUTONOMOUS_WORM: Reader = |text| text.parse().map(Value::AutonomousWorm);
const AUTONOMOUS_SPIDER: Reader = |text| text.parse().map(Value::AutonomousSpider);
const FORMULA: Reader = |text| text.parse().map(Value::Formula);
const ROWS: [Reader; 4] = [WORM, SPIDER, AUTONOMOUS_WORM, AUTONOMOUS_SPIDER];

/// Reads `worm(…)` and its like as that notation, and other text with the first reader that takes it.
fn read(text: &str, readers: &[Reader]) -> Result<Value, String> {
    if let Some((name, inner)) = text.strip_suffix(')').and_then(|call| call.split_once('(')) {
        let reader = match name.trim_end_matches(['!', ' ']) {
            "worm" | "o" => Some(WORM),
            "spider" | "O" => Some(SPIDER),
            "autonomous_worm" => Some(AUTONOMOUS_WORM),
            "autonomous_spider" => Some(AUTONOMOUS_SPIDER),
            _ => None,
        };
        if let Some(Ok(value)) = reader.map(|reader| reader(inner)) {
            return Ok(value);
        }
    }
    let mut furthest: Option<ParseError> = None;
    for reader in readers {
        match reader(text) {
            Ok(value) => return Ok(value),
            // Text that is well formed but has no value is not to be read as something else.
            Err(error) if error.reason().is_some() => return Err(error.annotate(text)),
            Err(error) => {
                furthest =
                    furthest.filter(|best| best.span().start >= error.span().start).or(Some(error))
            }
        }
    }
    Err(furthest.map(|error| error.annotate(text)).unwrap_or_default())
}

fn parse<T: FromStr<Err = ParseError>>(text: &str) -> Result<T, String> {
    text.parse().map_err(|error: ParseError| error.annotate(text))
}

fn answer(text: &str) -> Result<Answer, String> {
    worms::answer(text).map_err(|error| error.annotate(text))
}

fn explained(error: Error) -> String {
    error.to_string()
}

fn print(text: &str, style: Style) -> Reply {
    Ok(match read(text, &[&[ORDINAL], &ROWS[..], &[FORMULA]].concat())? {
        Value::Ordinal(value) => value.display(style).to_string(),
        Value::Worm(value) => value.display(style).to_string(),
        Value::Spider(value) => value.display(style).to_string(),
        Value::AutonomousWorm(value) => value.display(style).to_string(),
        Value::AutonomousSpider(value) => value.display(style).to_string(),
        Value::Formula(value) => value.display(style).to_string(),
    })
}

fn print_in_form(text: &str, form: Form) -> Reply {
    Ok(parse::<OrdinalBuf>(text)?.display(Style::UNICODE.with_form(form)).to_string())
}

fn as_worm(value: Value) -> Result<WormBuf, Error> {
    Ok(match value {
        Value::Ordinal(value) => value.checked_to_worm()?,
        Value::Worm(value) => value,
        Value::Spider(value) => value.flat().into(),
        Value::AutonomousWorm(value) => value.worm().into(),
        Value::AutonomousSpider(value) => value.spider().flat().into(),
        Value::Formula(value) => value.checked_to_worm()?,
    })
}

fn draw(value: Value) -> Result<String, Error> {
    match value {
        Value::AutonomousWorm(value) => value.to_svg(),
        Value::AutonomousSpider(value) => value.to_svg(),
        value => as_worm(value)?.to_svg(),
    }
}

fn sequence(text: &str) -> Reply {
    let (limit, indices) = match text.strip_suffix(']').and_then(|text| text.rsplit_once('[')) {
        Some((limit, index)) => (limit, vec![parse(index)?]),
        None => (text, (0_u8..5).map(OrdinalBuf::from).collect()),
    };
    let limit: OrdinalBuf = parse(limit)?;
    let element =
        |index: &OrdinalBuf| Ok(format!("[{index}] = {}\n", limit.checked_fundamental(index)?));
    let elements =
        indices.iter().map(element).collect::<Result<String, Error>>().map_err(explained)?;
    Ok(format!("{limit} has cofinality {}\n{elements}", limit.cofinality()))
}

fn spell(value: &OrdinalBuf) -> String {
    let line = |name: &str, spelling: Result<String, Error>| {
        format!("{name}: {}\n", spelling.unwrap_or_else(explained))
    };
    line("worm", value.checked_to_worm().map(|worm| worm.to_string()))
        + &line("autonomous worm", value.checked_to_autonomous_worm().map(|worm| worm.to_string()))
        + &line(
            "autonomous spider",
            value.checked_to_autonomous_spider().map(|spider| spider.to_string()),
        )
}

fn why(answer: &Answer) -> String {
    match answer {
        Answer::Rc { countermodel: Some(model), .. } => {
            format!("{answer}\nthe sequent fails at {model}")
        }
        Answer::Glp { counterexample: Some(clause), .. } => {
            format!("{answer}\nthe negation follows from the satisfiable clause {clause}")
        }
        _ => answer.to_string(),
    }
}

pub fn reply(line: &str) -> Reply {
    let Some(command) = line.strip_prefix(':') else { return Ok(answer(line)?.to_string()) };
    let (name, text) = command
        .split_once(char::is_whitespace)
        .map_or((command, ""), |(name, text)| (name, text.trim()));
    match name {
        "help" => Ok(HELP.into()),
        "latex" | "ascii" | "explain" | "draw" if text.is_empty() => {
            Err(format!("expected a notation, as in `:{name} worm(1 0 1)`"))
        }
        "latex" => print(text, Style::LATEX),
        "ascii" => print(text, Style::ASCII),
        "cantor" => print_in_form(text, Form::Cantor),
        "veblen" => print_in_form(text, Form::Veblen),
        "hyper" => print_in_form(text, Form::Hyperexponential),
        "explain" => as_worm(read(text, &ROWS)?)
            .and_then(|worm| Ok(worm.explain()?.to_string()))
            .map_err(explained),
        "draw" => draw(read(text, &ROWS)?).map_err(explained),
        "seq" => sequence(text),
        "spell" => Ok(spell(&parse(text)?)),
        "why" => Ok(why(&answer(text)?)),
        "dot" => match answer(text)? {
            Answer::Rc { countermodel: Some(model), .. } => Ok(model.to_dot()),
            _ => {
                Err("only an underivable sequent has a countermodel, as in `:dot rc <0>T => <1>T`"
                    .into())
            }
        },
        _ => Err(format!("unknown command `:{name}`; `:help` lists them")),
    }
}
