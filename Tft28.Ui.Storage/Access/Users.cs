using System.ComponentModel;
using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Storage;

/// <summary>
/// The people who can log in, with their levels and PINs. Each change is audited, saved, and applied to whoever is
/// logged in. Any thread may use it, and none waits for the disk.
/// </summary>
/// <remarks>
/// Names are matched in any letter case. A change that is not possible is a <see cref="ChangeRefusedException"/>. No
/// method checks its caller's level, so guard the pages that call them.
/// </remarks>
public sealed class Users : INotifyPropertyChanged, IStoragePart, IDisposable
{
    private readonly Lock _gate = new();
    private readonly AuditTrail _trail;
    private readonly JsonFormat<UserFile> _format;
    private readonly JsonStateFile _file;

    /// <summary>Null while the file is damaged or cannot be read, which must never pass for having no users.</summary>
    private volatile UserFile? _stored;

    internal Users(IServiceProvider services, UserOptions options)
    {
        Options = options;
        Pins = new PinKeeper(services);
        _trail = services.GetRequiredService<AuditTrail>();
        var kind = $"{services.GetRequiredService<StorageBuilder>().Name}.users";
        _format = new(UserFileJson.Default.UserFile, kind, new() { Validate = UserRules.FaultOf });
        _file = new JsonStateFile(services, "users.json", Read, () => _format.Write(_stored!));
        _file.Load();
    }

    /// <summary><see cref="All"/> has changed. Handlers run on the thread that changed it.</summary>
    public event PropertyChangedEventHandler? PropertyChanged;

    /// <summary>
    /// A user has become another, or with null has been removed. It is raised under the lock, to keep the order.
    /// </summary>
    internal event Action<ScreenUser, ScreenUser?>? Replaced;

    /// <summary>The users, in the order in which they were added. There are none while their file is damaged.</summary>
    public IReadOnlyList<ScreenUser> All => [.. Accounts.Select(account => account.ToUser())];

    internal UserOptions Options { get; }

    internal PinKeeper Pins { get; }

    internal bool IsReadable => _stored is not null;

    internal IReadOnlyList<Account> Accounts => _stored?.Users ?? [];

    /// <summary>Adds a user, of at most 50. The first must be an administrator.</summary>
    /// <param name="name">Up to 24 characters, which no other user has.</param>
    /// <param name="level">An operator's or higher.</param>
    /// <param name="pin">From <see cref="UserOptions.MinPinLength"/> to 16 digits.</param>
    public Task AddAsync(string name, AccessLevel level, ReadOnlySpan<char> pin) =>
        AddAsync(name, level, pin, isFirst: false);

    /// <summary>Gives a user a new PIN, and ends their lockout.</summary>
    public Task SetPinAsync(string name, ReadOnlySpan<char> pin) =>
        HashAndApplyAsync(pin, hash => Change(name, account => account with { Pin = hash }));

    /// <summary>Gives a user a new name. The audit trail's earlier entries keep the old one.</summary>
    public void Rename(string name, string newName) => Change(name, account => account with { Name = newName });

    /// <summary>Changes a user's level, unless that would leave no administrator.</summary>
    public void SetLevel(string name, AccessLevel level) => Change(name, account => account with { Level = level });

    /// <summary>Removes a user, unless that would leave no administrator.</summary>
    public void Remove(string name) => Change(name, _ => null);

    Task IStoragePart.SaveAsync() => _file.SaveAsync();

    void IDisposable.Dispose() => _file.Dispose();

    internal Account? Find(string name) => _stored?.Find(name);

    /// <summary>Adds the administrator, unless somebody at another screen was quicker.</summary>
    internal Task SetUpAsync(string name, ReadOnlySpan<char> pin) =>
        AddAsync(name, AccessLevel.Administrator, pin, isFirst: true);

    /// <summary>The user as they are now, unless they have been removed or have a new PIN.</summary>
    internal Account? Refresh(Account user) => Accounts.FirstOrDefault(account => account.Pin == user.Pin);

    /// <summary>Call it only from a pad with the user's lockout.</summary>
    internal async Task<bool> CheckAsync(Account user, ReadOnlyMemory<char> pin)
    {
        var matches = await Pins.RunAsync(pin.Span, digits => user.Pin.Matches(digits));
        var isRight = matches && Refresh(user) is not null;
        if (!isRight)
        {
            _trail.Add(AccessEntries.WrongPin(user));
        }

        return isRight;
    }

    private Task AddAsync(string name, AccessLevel level, ReadOnlySpan<char> pin, bool isFirst) =>
        HashAndApplyAsync(pin, hash => Update(file =>
            {
                ChangeRefusedException.ThrowIfAny(file.Users.Count >= UserRules.MaxUsers ? UserRules.TooMany : null);
                ChangeRefusedException.ThrowIfAny(
                    isFirst && file.Users.Count > 0 ? "There is an administrator already." : null
                );
                return (null, new Account(file.FindFreeId(), name, level, hash));
            }));

    private Task HashAndApplyAsync(ReadOnlySpan<char> pin, Func<PinHash, Account?> apply)
    {
        if (UserRules.FaultOfPin(pin, Options.MinPinLength) is { } fault)
        {
            return Task.FromException(new ChangeRefusedException(fault));
        }

        return ApplyAsCallerAsync(pin.ToArray(), apply);
    }

    /// <summary>It is async so that the caller stays pinned until the change has been audited.</summary>
    private async Task ApplyAsCallerAsync(char[] pin, Func<PinHash, Account?> apply)
    {
        using var caller = ScreenUser.Pin();
        var work = Pins.RunAsync(pin, digits =>
        {
            var account = apply(Pins.Hash(digits))!;
            Pins.ForgetTries(account);
            return account;
        });

        // The work has a copy of its own.
        Array.Clear(pin);
        await work.ConfigureAwait(false);
    }

    private Account? Change(string name, Func<Account, Account?> change)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Update(file =>
        {
            var before = file.Find(name) ?? throw new ChangeRefusedException("There is no such user.");
            return (before, change(before));
        });
    }

    /// <summary>The one way in which a user is added, changed or removed.</summary>
    private Account? Update(Func<UserFile, (Account? Before, Account? After)> choose)
    {
        Account? after;
        lock (_gate)
        {
            var file = _stored ?? throw new ChangeRefusedException("The users cannot be read.");
            (var before, after) = choose(file);
            if (before == after)
            {
                return after;
            }

            var next = file.Replace(before, after);
            ChangeRefusedException.ThrowIfAny(UserRules.FaultOf(next));
            Store(next, before, after);
        }

        PropertyChanged?.Invoke(this, new(nameof(All)));
        return after;
    }

    private void Store(UserFile next, Account? before, Account? after)
    {
        foreach (var entry in AccessEntries.Between(before, after))
        {
            _trail.Add(entry);
        }

        _stored = next;
        _file.SaveSoon();
        if (before is not null)
        {
            Replaced?.Invoke(before.ToUser(), after?.ToUser());
        }
    }

    /// <summary>Nothing else can change the users until this has set them.</summary>
    private void Read(string? text)
    {
        var file = text is null ? UserFile.Empty : _format.Read(text, out _);
        foreach (var account in file.Users)
        {
            Pins.LoadTries(account);
        }

        if (Options.AdministratorPin is { Length: > 0 } pin && file.ConfiguredPin?.Matches(pin) != true)
        {
            ApplyConfiguredPin(file, Pins.Hash(pin));
        }
        else
        {
            _stored = file;
        }

        PropertyChanged?.Invoke(this, new(nameof(All)));
    }

    private void ApplyConfiguredPin(UserFile file, PinHash hash)
    {
        var before = AdministratorNames.Find(Options, file);
        var id = before?.Id ?? file.FindFreeId();
        var after = new Account(id, before?.Name ?? Options.AdministratorName, AccessLevel.Administrator, hash);
        Pins.ForgetTries(after);
        lock (_gate)
        {
            Store(file.Replace(before, after) with { ConfiguredPin = hash }, before, after);
        }
    }
}
