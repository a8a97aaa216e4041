//! The few questions from which a position with a plan starts.

use crate::calc::field::{Field, Presence};
use crate::calc::inputs::Inputs;
use crate::calc::text::phrase;
use crate::calc::value::{Refusal, Value};
use crate::methods::Method;
use crate::methods::board::Outset;
use crate::project::draft::Position;
use crate::project::save::completed;
use crate::tui::mode::Typing;

#[derive(Debug)]
pub struct Dialogue {
    pub method: &'static Method,
    outset: &'static Outset,
    /// One for each question, asked or not.
    answers: Vec<String>,
    /// The question in focus; after the last comes the line that makes the position.
    pub at: usize,
    pub typing: Typing,
    pub refusal: Option<Refusal>,
}

pub struct Asked<'a> {
    pub index: usize,
    pub question: &'static Field,
    pub answer: &'a str,
}

impl Dialogue {
    pub fn new(method: &'static Method, outset: &'static Outset) -> Self {
        let proposal = |question: &&Field| question.example.unwrap_or_default().to_owned();
        let mut dialogue = Self {
            method,
            outset,
            answers: outset.questions.iter().map(proposal).collect(),
            at: 0,
            typing: Typing::default(),
            refusal: None,
        };
        dialogue.focus(0);
        dialogue
    }

    pub fn question(&self) -> Option<&'static Field> {
        self.outset.questions.get(self.at).copied()
    }

    /// The questions that the answers before them call for.
    pub fn asked(&self) -> Vec<Asked<'_>> {
        let inputs = self.inputs();
        let mut asked = Vec::new();
        for (index, &question) in self.outset.questions.iter().enumerate() {
            if question.applies.holds(&inputs, &Inputs::default()) {
                asked.push(Asked {
                    index,
                    question,
                    answer: &self.answers[index],
                });
            }
        }
        asked
    }

    fn inputs(&self) -> Inputs {
        let mut inputs = Inputs::default();
        for (question, answer) in self.outset.questions.iter().zip(&self.answers) {
            if question.applies.holds(&inputs, &Inputs::default())
                && let Ok(Some(value)) = self.read(question, answer)
            {
                inputs.set(question, 0, value);
            }
        }
        inputs
    }

    fn read(&self, question: &Field, written: &str) -> Result<Option<Value>, Refusal> {
        match written.trim() {
            "" if question.presence == Presence::Required => Err(Refusal {
                cause: phrase!("A value is needed.", "Ein Wert ist nötig."),
                remedy: question.help.into(),
            }),
            "" => Ok(None),
            written => (self.outset.read)(question, written).map(Some),
        }
    }

    fn focus(&mut self, index: usize) {
        self.at = index;
        self.typing = Typing::over(self.answers.get(index).cloned().unwrap_or_default());
    }

    /// Takes what is typed. False if it is refused.
    fn take(&mut self) -> bool {
        let Some(question) = self.question() else {
            return true;
        };
        let typed = self.typing.text().trim();
        self.refusal = self.read(question, typed).err();
        if self.refusal.is_none() {
            self.answers[self.at] = completed(question, typed);
        }
        self.refusal.is_none()
    }

    /// Takes the answer, and goes on by so many questions.
    pub fn advance(&mut self, steps: isize) {
        if !self.take() {
            return;
        }
        let mut lines: Vec<usize> = self.asked().iter().map(|asked| asked.index).collect();
        lines.push(self.answers.len());
        let line = lines
            .iter()
            .position(|index| *index == self.at)
            .unwrap_or(0);
        self.focus(lines[line.saturating_add_signed(steps).min(lines.len() - 1)]);
    }

    /// False where the key is better typed: in a text, or in an answer that has been begun.
    pub fn step(&mut self, up: bool) -> bool {
        let Some(question) = self.question().filter(|_| self.typing.is_untouched()) else {
            return false;
        };
        let present = self.read(question, self.typing.text()).ok().flatten();
        if let Some(next) = question.stepped(present.as_ref(), up, None) {
            self.typing = Typing::over(question.write(&next));
        }
        !matches!(present, Some(Value::Text(_)))
    }

    pub fn position(&self, id: &str) -> Position {
        let mut position = Position::default();
        position.head.set("id", id);
        position.head.set("method", self.method.id);
        for written in (self.outset.build)(&self.inputs()) {
            position.set(written.field, written.row, &written.words);
        }
        position
    }
}
