//! The event loop: it waits for keys, signals and finished work, and for a timer only while keys are held back.

use std::io;
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::Instant;

use super::app::{App, Request, Start};
use super::input::{Batch, Input};
use super::keeper::Keeper;
use super::screen::Screen;
use super::terminal::{self, Signal};
use super::theme::Colours;
use super::update::Event;
use super::view;

enum Incoming {
    Input(Batch),
    /// The time is up for the keys that are held back.
    Silence,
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
    input: Input,
}

pub fn run(start: Start) -> io::Result<()> {
    let (sender, receiver) = channel();
    let post = |sender: &Sender<Incoming>| {
        let sender = sender.clone();
        move |incoming| drop(sender.send(incoming))
    };
    let (post_signal, post_input, post_failure) = (post(&sender), post(&sender), post(&sender));
    let colours = Colours::detect(|name| std::env::var(name).ok());
    let keeper = Keeper::start(start.folders.state.clone(), move |error| {
        post_failure(Incoming::Event(Event::RecoveryFailed(error)))
    });
    let post_signal = move |signal| post_signal(Incoming::Signal(signal));
    terminal::watch_signals(post_signal.clone())?;
    let mut app = App::new(start, colours, terminal::size());
    app.offer_recovery();
    let screen = Screen::enter()?;
    terminal::read_input(move |batch| post_input(Incoming::Input(batch)), post_signal);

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
        input: Input::default(),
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
            let mut has_to_end = false;
            if !self.input.deliver(&mut self.app) {
                match self.next() {
                    Incoming::Input(batch) => self.input.receive(batch, &self.app),
                    Incoming::Silence => self.input.pass_time(Instant::now()),
                    Incoming::Event(event) => self.app.handle(event),
                    Incoming::Signal(Signal::Resize) => self.fit_screen(),
                    Incoming::Signal(Signal::Suspend) => self.app.requests.push(Request::Suspend),
                    Incoming::Signal(Signal::Resume) => {
                        self.screen.resume()?;
                        self.fit_screen();
                    }
                    Incoming::Signal(Signal::End) => {
                        self.input.finish();
                        while self.input.deliver(&mut self.app) {}
                        self.app.commit();
                        has_to_end = true;
                    }
                    Incoming::Crash => return Err(io::Error::other("")),
                }
            }
            self.keeper
                .follow(&self.app.session, self.app.recovered_from.take());
            if has_to_end || self.carry_out_requests()? {
                return Ok(());
            }
        }
    }

    fn fit_screen(&mut self) {
        self.screen.forget();
        self.app.handle(Event::Resize(terminal::size()));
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
                Request::Copy(text) => self.screen.copy(&text)?,
                Request::Quit => {
                    self.keeper.forget();
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// Draws a frame before it waits, so that keys which are already there come first.
    fn next(&mut self) -> Incoming {
        if let Ok(incoming) = self.receiver.try_recv() {
            return incoming;
        }
        let drawn = self
            .screen
            .draw(self.app.size, |frame| view::draw(&self.app, frame));
        let received = match (drawn, self.input.deadline()) {
            (Err(_), _) => Err(RecvTimeoutError::Disconnected),
            (Ok(()), None) => self.receiver.recv().map_err(RecvTimeoutError::from),
            (Ok(()), Some(deadline)) => self
                .receiver
                .recv_timeout(deadline.saturating_duration_since(Instant::now())),
        };
        match received {
            Ok(incoming) => incoming,
            Err(RecvTimeoutError::Timeout) => Incoming::Silence,
            Err(RecvTimeoutError::Disconnected) => Incoming::Signal(Signal::End),
        }
    }
}
