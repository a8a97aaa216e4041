//! Keys, cleaned of the differences between terminals.

use std::fmt;

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

const NAMES: [(&str, KeyCode); 15] = [
    ("Tab", KeyCode::Tab),
    ("Enter", KeyCode::Enter),
    ("Esc", KeyCode::Esc),
    ("Backspace", KeyCode::Backspace),
    ("Del", KeyCode::Delete),
    ("Ins", KeyCode::Insert),
    ("Home", KeyCode::Home),
    ("End", KeyCode::End),
    ("PgUp", KeyCode::PageUp),
    ("PgDn", KeyCode::PageDown),
    ("Up", KeyCode::Up),
    ("Down", KeyCode::Down),
    ("Left", KeyCode::Left),
    ("Right", KeyCode::Right),
    ("Space", KeyCode::Char(' ')),
];

const MODIFIERS: [(&str, KeyModifiers); 3] = [
    ("Ctrl+", KeyModifiers::CONTROL),
    ("Alt+", KeyModifiers::ALT),
    ("Shift+", KeyModifiers::SHIFT),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Key {
    pub code: KeyCode,
    pub modifiers: KeyModifiers,
}

impl Key {
    pub const ESCAPE: Self = Self::plain(KeyCode::Esc);
    pub const TAB: Self = Self::plain(KeyCode::Tab);

    pub const fn plain(code: KeyCode) -> Self {
        Self {
            code,
            modifiers: KeyModifiers::NONE,
        }
    }

    /// None for the release of a key, which Windows reports too.
    pub fn from_event(event: KeyEvent) -> Option<Self> {
        let (control, alt) = (
            event.modifiers.contains(KeyModifiers::CONTROL),
            event.modifiers.contains(KeyModifiers::ALT),
        );
        Some(match event.code {
            _ if event.kind == KeyEventKind::Release => return None,
            KeyCode::BackTab => Self {
                code: KeyCode::Tab,
                modifiers: KeyModifiers::SHIFT,
            },
            // AltGr comes as Ctrl+Alt, and Shift is already in the character.
            KeyCode::Char(_) if control == alt => Self::plain(event.code),
            KeyCode::Char('h') if control => Self::plain(KeyCode::Backspace),
            KeyCode::Char('j') if control => Self::plain(KeyCode::Enter),
            KeyCode::Char(letter) => Self {
                code: KeyCode::Char(letter.to_ascii_lowercase()),
                modifiers: event.modifiers - KeyModifiers::SHIFT,
            },
            code => Self {
                code,
                modifiers: event.modifiers,
            },
        })
    }

    pub fn parse(mut written: &str) -> Option<Self> {
        let mut modifiers = KeyModifiers::NONE;
        for (prefix, modifier) in MODIFIERS {
            if written
                .get(..prefix.len())
                .is_some_and(|start| start.eq_ignore_ascii_case(prefix))
            {
                (written, modifiers) = (&written[prefix.len()..], modifiers | modifier);
            }
        }
        let named = NAMES
            .iter()
            .find(|name| name.0.eq_ignore_ascii_case(written))
            .map(|name| name.1);
        let function = || {
            written
                .strip_prefix(['F', 'f'])?
                .parse()
                .ok()
                .filter(|number| (1..=24).contains(number))
                .map(KeyCode::F)
        };
        let code = named
            .or_else(function)
            .or_else(|| written.parse().ok().map(KeyCode::Char))?;
        Self::from_event(KeyEvent::new(code, modifiers))
    }

    /// The character that it types.
    pub fn letter(self) -> Option<char> {
        self.code
            .as_char()
            .filter(|letter| self.modifiers.is_empty() && !letter.is_control())
    }
}

/// One report of the keyboard, as a key and as part of a pasted text. It is at least one of them.
#[derive(Clone, Copy, Debug)]
pub struct Stroke {
    pub key: Option<Key>,
    pub text: Option<char>,
}

#[derive(Debug, Default)]
pub struct Keyboard {
    is_key_down: bool,
}

impl Keyboard {
    pub fn stroke(&mut self, event: KeyEvent) -> Option<Stroke> {
        let key = Key::from_event(event);
        let was_key_down = std::mem::replace(&mut self.is_key_down, key.is_some());
        let is_control = event.modifiers == KeyModifiers::CONTROL;
        let text = match (key, event.code) {
            // Windows pastes a character that the keyboard lacks as a release without a press.
            (None, KeyCode::Char(letter)) if !was_key_down && !letter.is_ascii() => Some(letter),
            (None, _) => return None,
            (_, KeyCode::Enter | KeyCode::Char('j')) if is_control => Some('\n'),
            (_, KeyCode::Enter) if event.modifiers.is_empty() => Some('\r'),
            (Some(Key::TAB), _) => Some('\t'),
            (Some(key), _) => key.letter(),
        };
        Some(Stroke { key, text })
    }
}

impl fmt::Display for Key {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        MODIFIERS
            .iter()
            .filter(|modifier| self.modifiers.contains(modifier.1))
            .try_for_each(|modifier| out.write_str(modifier.0))?;
        match (NAMES.iter().find(|name| name.1 == self.code), self.code) {
            (Some(name), _) => out.write_str(name.0),
            (_, KeyCode::Char(letter)) if !self.modifiers.is_empty() => {
                write!(out, "{}", letter.to_ascii_uppercase())
            }
            (_, code) => write!(out, "{code}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn terminals_quirks_are_evened_out() {
        let key =
            |letter, modifiers| Key::from_event(KeyEvent::new(KeyCode::Char(letter), modifiers));
        assert_eq!(
            key('h', KeyModifiers::CONTROL),
            Some(Key::plain(KeyCode::Backspace))
        );
        assert_eq!(
            key('@', KeyModifiers::CONTROL | KeyModifiers::ALT).and_then(Key::letter),
            Some('@')
        );
        assert_eq!(
            key('Ø', KeyModifiers::SHIFT).and_then(Key::letter),
            Some('Ø')
        );
        assert_eq!(
            Key::from_event(KeyEvent::new_with_kind(
                KeyCode::Enter,
                KeyModifiers::NONE,
                KeyEventKind::Release
            )),
            None
        );
    }

    #[test]
    fn every_default_key_reads_back_and_has_one_command() {
        let mut written: Vec<&str> = crate::tui::command::COMMANDS
            .iter()
            .flat_map(|entry| entry.keys.split_whitespace())
            .collect();
        written.iter().for_each(|key| {
            assert_eq!(
                Key::parse(key).map(|key| key.to_string()).as_deref(),
                Some(*key)
            )
        });
        written.sort_unstable();
        assert!(written.windows(2).all(|pair| pair[0] != pair[1]));
    }
}
