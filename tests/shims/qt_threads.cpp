// The thread sanitizer cannot see the locks inside a Qt that was built without it. These stand in front of the three Qt
// functions by which Stile hands work to another thread, and tell it of the order that each one promises. Nothing else
// is excused: two jobs that run side by side are still checked against each other and against the window.

#include <QObject>
#include <QThreadPool>
#include <cstdarg>
#include <dlfcn.h>
#include <sanitizer/tsan_interface.h>

namespace {

template <class Function>
Function* original(const char* symbol) {
    return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, symbol));
}

class QueuedCall : public QtPrivate::QSlotObjectBase {
public:
    explicit QueuedCall(QSlotObjectBase* call) : QSlotObjectBase(&QueuedCall::handle), call_(call) {}

private:
    static void handle(int which, QSlotObjectBase* self, QObject* receiver, void** arguments, bool* /*equal*/) {
        auto* queued = static_cast<QueuedCall*>(self);
        __tsan_acquire(queued);
        if (which == Call) {
            queued->call_->call(receiver, arguments);
        } else if (which == Destroy) {
            queued->call_->destroyIfLastRef();
            delete queued;
        }
    }

    QSlotObjectBase* call_;
};

class PooledJob : public QRunnable {
public:
    PooledJob(std::function<void()> work, QThreadPool* pool) : work_(std::move(work)), pool_(pool) {}

    void run() override {
        __tsan_acquire(this);
        std::exchange(work_, {})();
        __tsan_release(pool_);
    }

private:
    std::function<void()> work_;
    QThreadPool* pool_;
};

} // namespace

void QThreadPool::start(std::function<void()> functionToRun, int priority) {
    auto* job = new PooledJob(std::move(functionToRun), this);
    __tsan_release(job);
    start(job, priority);
}

bool QThreadPool::waitForDone(int msecs) {
    const bool done = original<bool(QThreadPool*, int)>("_ZN11QThreadPool11waitForDoneEi")(this, msecs);
    __tsan_acquire(this);
    return done;
}

bool QMetaObject::invokeMethodImpl(QObject* object, QtPrivate::QSlotObjectBase* slot, Qt::ConnectionType type,
                                   void* ret) {
    auto* queued = new QueuedCall(slot);
    __tsan_release(queued);
    return original<bool(QObject*, QtPrivate::QSlotObjectBase*, Qt::ConnectionType, void*)>(
        "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv")(
        object, queued, type, ret);
}

/// QProcess starts a child that shares this memory until it runs its program. The sanitizer would take that for a fork,
/// and stop watching this process.
extern "C" int clone(int (*child)(void*), void* stack, int flags, void* argument, ...) noexcept {
    std::va_list more;
    va_start(more, argument);
    int* childHandle = va_arg(more, int*);
    va_end(more);
    return original<int(int (*)(void*), void*, int, void*, ...)>("__clone")(child, stack, flags, argument, childHandle);
}
