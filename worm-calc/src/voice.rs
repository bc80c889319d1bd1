//! Who is asking, and in which form and alphabet mathematics is printed for them.

use worm_core::functions::Relation;
use worms::{Convention, Error, Form, Ordinal, Style};

use crate::habits::Habits;

/// Who is asking. People get more than they ask for, and the page all that applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Audience {
    Pipe,
    Terminal,
    Page,
    /// For the one statement of a line whose details are open.
    PageWithDetails,
}

#[derive(Clone, Copy)]
pub(crate) struct Voice {
    pub(crate) alphabet: Style,
    /// Whose `ψ` the calculator reads outside a scope.
    chosen: Convention,
    /// Whose `ψ` the textbook form has.
    author: Convention,
    /// People are answered in the textbook form, and scripts in the familiar one.
    is_for_people: bool,
    pub(crate) habits: Habits,
}

impl Voice {
    /// For a script that knows only the paper's `ψ`.
    pub(crate) const PLAIN: Self = Self {
        alphabet: Style::UNICODE,
        chosen: Convention::Paper,
        author: Convention::Paper,
        is_for_people: false,
        habits: Habits::NONE,
    };

    pub(crate) fn new(audience: Audience, chosen: Convention, author: Option<Convention>) -> Self {
        Self {
            chosen,
            author: author.unwrap_or(chosen),
            is_for_people: audience > Audience::Pipe,
            ..Self::PLAIN
        }
    }

    pub(crate) const fn in_alphabet(self, alphabet: Style) -> Self {
        Self { alphabet, ..self }
    }

    /// Within the scope of another author.
    pub(crate) const fn within(self, chosen: Convention) -> Self {
        Self { chosen, ..self }
    }

    pub(crate) fn is_read_by_people(self) -> bool {
        self.is_for_people && self.alphabet != Style::ASCII
    }

    /// Whether the paper's `ψ` stands in its scope.
    pub(crate) fn names_author(self) -> bool {
        self.is_for_people || self.chosen != Convention::Paper
    }

    pub(crate) fn in_form(self, form: Form) -> Style {
        let style = self.alphabet.with_form(form);
        if self.names_author() || form == Form::Textbook {
            style.with_convention(self.author)
        } else {
            style
        }
    }

    pub(crate) fn answering(self, value: Ordinal<'_>) -> Style {
        self.in_form(if self.is_for_people { Form::Textbook } else { own_form(self.chosen, value) })
    }

    /// The form of a value in a working. The rules speak of powers of `ω`, so it is the familiar one, except for
    /// what the asker would write otherwise.
    pub(crate) fn working_form(self, value: Ordinal<'_>) -> Form {
        if value < Ordinal::GAMMA_0 {
            Form::Familiar
        } else if self.habits.has_long_veblen {
            Form::Textbook
        } else {
            self.other_author().map_or(Form::Familiar, |author| own_form(author, value))
        }
    }

    /// The author, if a person has chosen another than the paper's.
    pub(crate) fn other_author(self) -> Option<Convention> {
        (self.is_for_people && self.chosen != Convention::Paper).then_some(self.chosen)
    }

    /// The style of a label in a picture.
    pub(crate) fn lettering(self, value: Ordinal<'_>) -> Style {
        self.other_author().map_or(Style::UNICODE, |author| {
            self.in_alphabet(Style::UNICODE).in_form(own_form(author, value))
        })
    }

    pub(crate) fn within_rows(self) -> Style {
        if self.is_for_people { self.in_form(Form::Textbook) } else { self.alphabet }
    }

    pub(crate) fn absence(self, error: Error) -> &'static str {
        match error {
            // The library's words have a `ψ` without its author.
            Error::BeyondAutonomousWorms if self.is_for_people => {
                "past the limit of the autonomous worms"
            }
            _ => error.message(),
        }
    }

    pub(crate) fn either(self, plain: &'static str, latex: &'static str) -> &'static str {
        if self.alphabet == Style::LATEX { latex } else { plain }
    }

    pub(crate) fn relation(self, relation: Relation) -> &'static str {
        match relation {
            Relation::Less => "<",
            Relation::Greater => ">",
            Relation::Equal if self.alphabet == Style::ASCII => "==",
            Relation::Equal => "=",
            Relation::LessOrEqual => self.either("<=", r"\le"),
            Relation::GreaterOrEqual => self.either(">=", r"\ge"),
            Relation::NotEqual => self.either("!=", r"\ne"),
        }
    }
}

/// The form in which an author writes a value. Below `ε_0` all write the same.
pub(crate) fn own_form(author: Convention, value: Ordinal<'_>) -> Form {
    match author {
        Convention::Buchholz if value >= Ordinal::EPSILON_0 => Form::Buchholz,
        Convention::Madore if value >= Ordinal::EPSILON_0 => Form::Madore,
        _ => Form::Familiar,
    }
}
