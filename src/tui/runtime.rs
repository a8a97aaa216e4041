//! The event loop: it waits for keys, signals and finished work, and never for a timer.

use std::collections::VecDeque;
use std::io;
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use crossterm::event::KeyCode;

use super::app::{App, Request, Start};
use super::keeper::Keeper;
use super::keys::Key;
use super::terminal::{self, Screen, Signal};
use super::theme::Colours;
use super::update::Event;
use super::view;

/// How long an Esc may turn out to be the front of an escape sequence.
const SEQUENCE_GAP: Duration = Duration::from_millis(120);

enum Incoming {
    Event(Event),
    Signal(Signal),
    /// A job has panicked.
    Crash,
}

struct Runtime {
    app: App,
    screen: Screen,
    keeper: Keeper,
    sender: Sender<Incoming>,
    receiver: Receiver<Incoming>,
    put_back: VecDeque<Incoming>,
}

pub fn run(start: Start) -> io::Result<()> {
    let (sender, receiver) = channel();
    let post = |sender: &Sender<Incoming>| {
        let sender = sender.clone();
        move |incoming| drop(sender.send(incoming))
    };
    let (post_signal, post_event, post_failure) = (post(&sender), post(&sender), post(&sender));
    let colours = Colours::detect(|name| std::env::var(name).ok());
    let keeper = Keeper::start(start.folders.state.clone(), move |error| {
        post_failure(Incoming::Event(Event::RecoveryFailed(error)))
    });
    let mut app = App::new(start, colours, terminal::size());
    app.offer_recovery();
    terminal::watch_signals(move |signal| post_signal(Incoming::Signal(signal)))?;
    let screen = Screen::enter()?;
    terminal::read_input(move |event| {
        post_event(event.map_or(Incoming::Signal(Signal::End), Incoming::Event))
    });

    // The usual hook would print onto a screen that is about to go, or to a terminal that has gone.
    let crash = Arc::new(Mutex::new(String::new()));
    let crash_report = Arc::clone(&crash);
    panic::set_hook(Box::new(move |info| {
        *crash_report.lock().unwrap_or_else(PoisonError::into_inner) = info.to_string()
    }));
    let mut runtime = Runtime {
        app,
        screen,
        keeper,
        sender,
        receiver,
        put_back: VecDeque::new(),
    };
    let result = panic::catch_unwind(AssertUnwindSafe(|| runtime.serve()))
        .unwrap_or_else(|_| Err(io::Error::other("")));
    runtime.keeper.finish();
    runtime.screen.leave();
    let crash = crash.lock().unwrap_or_else(PoisonError::into_inner);
    if crash.is_empty() {
        result
    } else {
        Err(io::Error::other(crash.replace('\n', " ")))
    }
}

impl Runtime {
    fn serve(&mut self) -> io::Result<()> {
        loop {
            if self.put_back.is_empty() {
                // Keys that are already waiting come before the next frame.
                self.put_back.extend(self.receiver.try_recv());
            }
            if self.put_back.is_empty()
                && self
                    .screen
                    .draw(self.app.size, |frame| view::draw(&self.app, frame))
                    .is_err()
            {
                self.put_back.push_back(Incoming::Signal(Signal::End));
            }
            let mut has_to_end = false;
            match self.next() {
                Incoming::Event(event) => {
                    if matches!(event, Event::Resize(_)) {
                        self.screen.forget();
                    }
                    self.app.handle(event);
                }
                Incoming::Signal(Signal::Suspend) => self.app.requests.push(Request::Suspend),
                Incoming::Signal(Signal::Resume) => {
                    self.screen.resume()?;
                    self.app.handle(Event::Resize(terminal::size()));
                }
                Incoming::Signal(Signal::End) => {
                    self.app.commit();
                    has_to_end = true;
                }
                Incoming::Crash => return Err(io::Error::other("")),
            }
            self.keeper
                .follow(&self.app.session, self.app.recovered_from.take());
            if has_to_end || self.carry_out_requests()? {
                return Ok(());
            }
        }
    }

    /// Whether the user has quit.
    fn carry_out_requests(&mut self) -> io::Result<bool> {
        for request in std::mem::take(&mut self.app.requests) {
            match request {
                Request::Start(job) => {
                    let sender = self.sender.clone();
                    let run = move || {
                        let finished = panic::catch_unwind(AssertUnwindSafe(|| job.run()));
                        drop(sender.send(finished.map_or(Incoming::Crash, |finished| {
                            Incoming::Event(Event::Finished(finished.into()))
                        })));
                    };
                    thread::Builder::new()
                        .stack_size(crate::report::pdf::STACK_SIZE)
                        .spawn(run)?;
                }
                Request::Suspend => self.screen.suspend()?,
                Request::Quit => {
                    self.keeper.forget();
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn next(&mut self) -> Incoming {
        let incoming = self
            .put_back
            .pop_front()
            .or_else(|| self.receiver.recv().ok())
            .unwrap_or(Incoming::Signal(Signal::End));
        match incoming {
            Incoming::Event(Event::Key(Key {
                code: KeyCode::Esc, ..
            })) => self.rest_of_sequence().unwrap_or(incoming),
            other => other,
        }
    }

    /// Over a slow line an arrow key can arrive as Esc, `[` and `A`.
    fn rest_of_sequence(&mut self) -> Option<Incoming> {
        self.letter_if(|letter| "[O".contains(letter))?;
        let mut tail = String::new();
        while let Some(letter) = self.letter_if(|_| true) {
            tail.push(letter);
            if !"0123456789;".contains(letter) {
                break;
            }
        }
        Some(Incoming::Event(Event::Key(
            Key::of_sequence(&tail).unwrap_or(Key::plain(KeyCode::Null)),
        )))
    }

    fn letter_if(&mut self, is_wanted: impl Fn(char) -> bool) -> Option<char> {
        let incoming = self
            .put_back
            .pop_front()
            .or_else(|| self.receiver.recv_timeout(SEQUENCE_GAP).ok())?;
        let letter = if let Incoming::Event(Event::Key(key)) = &incoming {
            key.letter().filter(|&letter| is_wanted(letter))
        } else {
            None
        };
        if letter.is_none() {
            self.put_back.push_front(incoming);
        }
        letter
    }
}
