//! Keys that edit a line of text.

use crossterm::event::{KeyCode, KeyModifiers};
use tui_input::InputRequest;

use crate::calc::parse::MAX_LENGTH;
use crate::calc::text::printable;
use crate::tui::keys::Key;
use crate::tui::mode::Typing;

impl Typing {
    /// Whether the key was one that edits text.
    pub fn press(&mut self, key: Key) -> bool {
        let request = match (
            key.letter(),
            key.code,
            key.modifiers == KeyModifiers::CONTROL,
        ) {
            (Some(letter), ..) => InputRequest::InsertChar(letter),
            (_, KeyCode::Backspace, _) => InputRequest::DeletePrevChar,
            (_, KeyCode::Delete, _) => InputRequest::DeleteNextChar,
            (_, KeyCode::Left, _) => InputRequest::GoToPrevChar,
            (_, KeyCode::Right, _) => InputRequest::GoToNextChar,
            (_, KeyCode::Home, _) | (_, KeyCode::Char('a'), true) => InputRequest::GoToStart,
            (_, KeyCode::End, _) | (_, KeyCode::Char('e'), true) => InputRequest::GoToEnd,
            (_, KeyCode::Char('u'), true) => InputRequest::DeleteLine,
            (_, KeyCode::Char('w'), true) => InputRequest::DeletePrevWord,
            _ => return false,
        };
        self.apply(request);
        true
    }

    /// Whether the next characters will be the whole text.
    pub fn is_untouched(&self) -> bool {
        self.is_selected || self.text().is_empty()
    }

    pub fn paste(&mut self, text: &str) {
        printable(text.trim())
            .chars()
            .take(MAX_LENGTH)
            .for_each(|letter| self.apply(InputRequest::InsertChar(letter)));
    }

    fn apply(&mut self, request: InputRequest) {
        let replaces = matches!(
            request,
            InputRequest::InsertChar(_)
                | InputRequest::DeletePrevChar
                | InputRequest::DeleteNextChar
        );
        if std::mem::take(&mut self.is_selected) && replaces {
            self.input.reset();
        }
        self.input.handle(request);
    }
}
