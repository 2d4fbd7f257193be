//! Lends a borrowed task to the workers, so that they read a script's arrays in place.
//!
//! A rayon scope would make them leave their queued work first. A loan goes into the same queue, and is taken back
//! before the borrow ends, even if a panic is unwinding.

use std::ops::Range;
use std::sync::{Arc, PoisonError, RwLock};

/// Does one step of a job with the running thread's scratch space.
pub(super) type Task<'a, S> = dyn Fn(usize, &mut S) + Sync + 'a;

pub(super) struct Loan<S: 'static>(RwLock<Option<&'static Task<'static, S>>>);

impl<S> Loan<S> {
    /// Lends `task` while `work` runs.
    #[allow(unsafe_code)]
    pub(super) fn scope(task: &Task<'_, S>, work: impl FnOnce(&Arc<Self>)) {
        struct Lender<S: 'static>(Arc<Loan<S>>);

        impl<S> Drop for Lender<S> {
            fn drop(&mut self) {
                *self.0.0.write().unwrap_or_else(PoisonError::into_inner) = None;
            }
        }

        // SAFETY: the task is reached only under the lock. However this function ends, the lender waits for that
        // lock and removes the task first.
        let task = unsafe { std::mem::transmute::<&Task<'_, S>, &'static Task<'static, S>>(task) };
        let lender = Lender(Arc::new(Self(RwLock::new(Some(task)))));
        work(&lender.0);
    }

    /// Does nothing once the task has been taken back.
    pub(super) fn run(&self, steps: Range<usize>, scratch: &mut S) {
        if let Some(task) = *self.0.read().unwrap_or_else(PoisonError::into_inner) {
            steps.for_each(|step| task(step, scratch));
        }
    }
}

#[cfg(test)]
mod tests {
    use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

    use super::*;

    #[test]
    fn a_panic_takes_the_task_back() {
        let mut kept = None;
        let mut sum = 0;
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            let numbers = [1, 20, 300];
            Loan::scope(&|step, sum: &mut i32| *sum += numbers[step], |loan| {
                loan.run(0..2, &mut sum);
                kept = Some(Arc::clone(loan));
                resume_unwind(Box::new(()));
            });
        }));
        assert!(outcome.is_err());
        kept.unwrap().run(2..3, &mut sum);
        assert_eq!(sum, 21);
    }
}
