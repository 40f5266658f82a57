using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hal;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>Hashes and checks PINs away from the caller's thread, and counts each user's wrong tries.</summary>
internal sealed class PinKeeper(IServiceProvider services)
{
    private const int DeviceIterations = 100_000;
    private const int TestIterations = 100;

    private readonly bool _isInTest = services.GetRequiredService<StorageFiles>().Location.IsInTest;
    private readonly string _storageName = services.GetRequiredService<StorageBuilder>().Name;
    private readonly PinCountStore? _counts = services.GetService<PinCountStore>();
    private readonly Clock _clock = new(services.GetRequiredService<TimeProvider>());

    /// <summary>Hashes on this thread.</summary>
    public PinHash Hash(ReadOnlySpan<char> pin) => PinHash.Create(pin, _isInTest ? TestIterations : DeviceIterations);

    /// <summary>Runs slow work on a copy of a PIN, and wipes that. In a test it runs at once.</summary>
    public Task<T> RunAsync<T>(ReadOnlySpan<char> pin, Func<char[], T> work)
    {
        var digits = pin.ToArray();
        return _isInTest ? RunAtOnce() : Task.Run(Run);

        Task<T> RunAtOnce()
        {
            var task = new Task<T>(Run);
            task.RunSynchronously(TaskScheduler.Default);
            return task;
        }

        T Run()
        {
            try
            {
                return work(digits);
            }
            finally
            {
                Array.Clear(digits);
            }
        }
    }

    public PinLockout LockoutOf(Account user) => new() { Name = CountName(user) };

    /// <summary>Reads a user's count now, so that their PIN pad need not wait for the disk.</summary>
    public void LoadTries(Account user) => _counts?.Open(CountName(user), _clock);

    /// <summary>Ends a user's lockout. It may wait for the disk.</summary>
    public void ForgetTries(Account user)
    {
        var count = _counts?.Open(CountName(user), _clock);
        if (count is { Failures: > 0 })
        {
            count.Clear();

            // Not awaited: if a power cut comes first, the old tries stay counted.
            _ = count.SaveAsync();
        }
    }

    private string CountName(Account user) => $"{_storageName}.user-{user.Id}";
}
