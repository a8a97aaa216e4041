//! Writes unsaved work to the recovery file on a thread of its own, so that typing does not wait for the disk.

use std::io;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::{Sender, channel};
use std::thread::{self, JoinHandle};

use super::session::Session;
use crate::project::draft::Project;
use crate::project::read::Document;
use crate::project::recovery::{Slot, Unsaved, absolute};

struct Work {
    document: Arc<Document>,
    project: Project,
    path: Option<String>,
    fingerprint: Option<String>,
    /// The file that this work was recovered from, which goes once the work is safe again.
    replaces: Option<Slot>,
}

pub struct Keeper {
    /// None stands for "nothing is unsaved".
    orders: Sender<Option<Work>>,
    thread: JoinHandle<()>,
    kept: Option<(Arc<Document>, u64)>,
}

impl Keeper {
    pub fn start(state: Option<PathBuf>, on_failure: impl Fn(io::Error) + Send + 'static) -> Self {
        let (orders, received) = channel::<Option<Work>>();
        let thread = thread::spawn(move || {
            let (mut slot, mut replaced) = (None::<Slot>, Vec::new());
            while let Ok(first) = received.recv() {
                let mut pending: Vec<_> =
                    std::iter::once(first).chain(received.try_iter()).collect();
                replaced.extend(
                    pending
                        .iter_mut()
                        .flatten()
                        .filter_map(|work| work.replaces.take()),
                );
                let result = match pending.pop().flatten() {
                    Some(work) => keep(work, &mut slot, state.as_ref()),
                    None => {
                        replaced.extend(slot.take());
                        Ok(())
                    }
                };
                match result {
                    Ok(()) => replaced.drain(..).for_each(|old| old.discard()),
                    Err(error) => on_failure(error),
                }
            }
        });
        Self {
            orders,
            thread,
            kept: None,
        }
    }

    pub fn follow(&mut self, session: &Session, replaces: Option<Slot>) {
        let is_kept = self.kept.as_ref().is_some_and(|(document, version)| {
            Arc::ptr_eq(document, &session.document) && *version == session.version
        });
        if !session.is_unsaved() {
            self.forget();
        } else if !is_kept {
            self.kept = Some((Arc::clone(&session.document), session.version));
            let (path, fingerprint) = (
                session.path.as_deref().map(absolute),
                session.fingerprint.clone(),
            );
            let work = Work {
                document: Arc::clone(&session.document),
                project: session.project.clone(),
                path,
                fingerprint,
                replaces,
            };
            let _ = self.orders.send(Some(work));
        }
    }

    pub fn forget(&mut self) {
        if self.kept.take().is_some() {
            let _ = self.orders.send(None);
        }
    }

    /// Waits until the last order is carried out.
    pub fn finish(self) {
        drop(self.orders);
        let _ = self.thread.join();
    }
}

fn keep(work: Work, slot: &mut Option<Slot>, state: Option<&PathBuf>) -> io::Result<()> {
    let slot = match slot {
        Some(slot) => slot,
        None => slot.insert(Slot::create(state.ok_or(io::ErrorKind::NotFound)?)?),
    };
    slot.keep(&Unsaved {
        text: work.document.text_with(&work.project),
        path: work.path,
        fingerprint: work.fingerprint,
    })
}
