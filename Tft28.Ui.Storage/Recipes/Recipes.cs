using System.ComponentModel;
using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Storage;

/// <summary>
/// Up to 500 named values of a program's type, of which one may be chosen. Each change is checked, audited and saved;
/// one that is refused throws a <see cref="ChangeRefusedException"/>. Names are compared without their letter case and
/// surrounding blanks. Any thread may use it, and none waits for the disk.
/// </summary>
/// <typeparam name="T">An immutable record.</typeparam>
public sealed class Recipes<T> : INotifyPropertyChanged
    where T : class
{
    private static readonly PropertyChangedEventArgs AllChanged = new(null);

    private readonly Lock _gate = new();
    private readonly RecipeFormat<T> _format;
    private readonly RecipeOptions<T> _options;
    private readonly RecipeTable _table;
    private readonly Databases _databases;
    private readonly AuditTrail _trail;
    private readonly StorageAlarms _alarms;
    private volatile RecipeBook<T> _book = new([]);
    private volatile bool _isLoaded;

    internal Recipes(
        IServiceProvider services,
        RecipeFormat<T> format,
        RecipeOptions<T> options,
        RecipeBook<T> starters
    )
    {
        _format = format;
        _options = options;
        _table = new RecipeTable(options.Qualify("recipes"));
        _databases = services.GetRequiredService<Databases>();
        _trail = services.GetRequiredService<AuditTrail>();
        _alarms = services.GetRequiredService<StorageAlarms>();
        _databases.Records.Replaced += SaveAllAgain;
        _databases.Records.Load(sql => Load(sql, starters));
    }

    /// <summary>The recipes or the choice have changed. Handlers run on the thread that changed them.</summary>
    public event PropertyChangedEventHandler? PropertyChanged;

    /// <summary>The recipes at this moment, by name. The list never changes, so bind to this property.</summary>
    public IReadOnlyList<Recipe<T>> All => _book.Readable;

    /// <summary>The recipe that was chosen last, as it is now, or null.</summary>
    public Recipe<T>? Chosen => _book.Chosen;

    internal RecipeBook<T> Book => _book;

    internal JsonFormat<T> Json => _format.Json;

    /// <summary>The recipe with a name, or null.</summary>
    public Recipe<T>? Find(string name) => RecipeBook<T>.RecipeOf(_book.Find(name));

    /// <summary>Adds a recipe of up to 16 KB, under a free name of up to 40 characters.</summary>
    public void Add(string name, T value) =>
        Update(book =>
        {
            var entry = _format.Accept(name, value);
            Commit(book.Add(entry), Entry("Recipe added", entry.Name));
        });

    /// <summary>Replaces the value of a recipe.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="change">Makes the new value from the old. Other changes wait meanwhile, so keep it short.</param>
    public void Change(string name, Func<T, T> change)
    {
        ArgumentNullException.ThrowIfNull(change);
        Update(book =>
        {
            var old = book.GetReadable(name);
            var entry = _format.Accept(old.Name, change(old.Content!.Value));
            var changes = JsonChanges.Between(Json.Root, old.Content.Json, entry.Content!.Json);
            var entries = changes.Select(leaf =>
                leaf.ToEntry(AuditKind.Recipe, null) with
                {
                    Detail = Label(old.Name),
                }
            );
            if (changes.Count > 0)
            {
                Commit(book.Replace(old, entry), [.. entries]);
            }
        });
    }

    /// <summary>Gives a recipe another name. If it is chosen, it stays so.</summary>
    public void Rename(string name, string newName)
    {
        ArgumentNullException.ThrowIfNull(newName);
        Update(book =>
        {
            var old = book.GetReadable(name);
            var entry = old with { Row = old.Row with { Name = newName.Trim() } };
            if (entry.Name != old.Name)
            {
                Commit(book.Replace(old, entry), Entry("Recipe renamed") with { From = old.Name, To = entry.Name });
            }
        });
    }

    /// <summary>Deletes a recipe, even one that cannot be read. If it was chosen, none is.</summary>
    public void Delete(string name) =>
        Update(book =>
        {
            var entry = book.Get(name);
            Commit(book.Remove(entry), Entry("Recipe deleted", entry.Name));
        });

    /// <summary>Chooses a recipe, or with null none.</summary>
    public void Choose(string? name) =>
        Update(book =>
        {
            var entry = name is null ? null : book.GetReadable(name);
            if (entry?.Name != book.ChosenName)
            {
                Commit(book.Choose(entry), Entry("Recipe chosen") with { From = book.ChosenName, To = entry?.Name });
            }
        });

    /// <summary>Writes <see cref="All"/> the recipes, without their secrets, as JSON. The stream stays open.</summary>
    /// <exception cref="IOException">The stream fails, or the database has not been read yet.</exception>
    public async Task ExportAsync(Stream destination, CancellationToken token = default)
    {
        var text = await _databases.Worker.RunAsync(() => _format.Export(LoadedBook())).ConfigureAwait(false);
        await JsonText.WriteAsync(destination, text, token).ConfigureAwait(false);
    }

    /// <summary>
    /// Adds the recipes of an export of up to 10 MB, from this version or an older one. It deletes none, and skips
    /// those that the device has already. The stream stays open.
    /// </summary>
    /// <param name="source">The file.</param>
    /// <param name="clash">What to do with a name that another recipe on the device has.</param>
    /// <param name="token">Cancels the import, which then changes nothing.</param>
    /// <returns>The names on the device of the recipes that were added or replaced.</returns>
    /// <exception cref="InvalidDataException">The file has the fault named, so nothing has changed.</exception>
    /// <exception cref="IOException">The stream fails, or the database has not been read yet.</exception>
    public async Task<IReadOnlyList<string>> ImportAsync(
        Stream source,
        RecipeClash clash = RecipeClash.KeepBoth,
        CancellationToken token = default
    )
    {
        var user = ScreenUser.Current?.Name;
        var text = await JsonText.ReadAsync(source, RecipeFormat<T>.MaxFileBytes, token);
        var isDone = false;
        List<string> names = [];
        while (!isDone)
        {
            // A large file takes time, so it is read with no lock, and again if the recipes have changed meanwhile.
            var before = LoadedBook();
            (var after, names) = await _databases.Worker.RunAsync(() => _format.Import(text, before, clash));
            token.ThrowIfCancellationRequested();
            var entries = names.Select(name =>
                Entry(before.Find(name) is null ? "Recipe imported" : "Recipe replaced", name) with
                {
                    User = user,
                }
            );
            Update(book =>
            {
                isDone = book == before;
                if (isDone && after != before)
                {
                    Commit(after, [.. entries]);
                }
            });
        }

        return names;
    }

    private RecipeBook<T> LoadedBook() =>
        _isLoaded ? _book : throw new IOException($"{_databases.Records.Path} has not been read yet. See the alarm.");

    private AuditEntry Entry(string subject, string name = "") =>
        new(AuditKind.Recipe, subject) { Detail = Label(name) };

    /// <summary>Tells the recipes of several types apart in the trail.</summary>
    private string Label(string name) => _options.Name is { } kind ? $"{kind}: {name}".TrimEnd(':', ' ') : name;

    private void Update(Action<RecipeBook<T>> update)
    {
        bool hasChanged;
        lock (_gate)
        {
            var before = _isLoaded ? _book : throw new ChangeRefusedException("Cannot be changed now");
            update(before);
            hasChanged = _book != before;
        }

        if (hasChanged)
        {
            PropertyChanged?.Invoke(this, AllChanged);
        }
    }

    /// <summary>The entries are queued first, so they are in the book's transaction or an earlier one.</summary>
    private void Commit(RecipeBook<T> book, params IReadOnlyList<AuditEntry> entries)
    {
        _trail.AddSettings(entries);
        _book = book;
        QueueSave();
    }

    /// <summary>One write holds the whole book, so a power cut cannot leave half of a rename or an import.</summary>
    private void QueueSave()
    {
        var book = _book;
        _databases.Records.Write(_table, sql =>
            _table.Save(sql, [.. book.Entries.Select(entry => entry.Row)], book.ChosenName)
        );
    }

    private void SaveAllAgain()
    {
        lock (_gate)
        {
            if (_isLoaded)
            {
                _table.ForgetSaved();
                QueueSave();
            }
        }
    }

    private void Load(Sql sql, RecipeBook<T> starters)
    {
        var stored = _table.Load(sql);
        if (stored is var (rows, chosen))
        {
            _book = new RecipeBook<T>(Read(rows), chosen);
        }
        else
        {
            LoadFirst(starters);
        }

        _isLoaded = true;
        PropertyChanged?.Invoke(this, AllChanged);
    }

    private void LoadFirst(RecipeBook<T> starters)
    {
        _book = starters;
        try
        {
            if (_options.TakeOver?.Invoke(Path.GetDirectoryName(_databases.Records.Path)!) is { } recipes)
            {
                _book = _format.Accept(recipes);
            }

            QueueSave();
        }
        catch (Exception error) when (JsonChecker.IsRefusal(error))
        {
            // Nothing is saved before a change, so the next start tries again.
            ReportDamage($"The earlier recipes were not taken over. {error.Message}");
        }
    }

    private void ReportDamage(string note) =>
        _alarms.ReportDamage(_databases.Records.Path, "Some recipes cannot be read.", note);

    private List<RecipeEntry<T>> Read(IReadOnlyList<RecipeRow> rows)
    {
        var entries = new List<RecipeEntry<T>>();
        var faults = new List<string>();
        foreach (var row in rows)
        {
            try
            {
                entries.Add(_format.Read(row));
            }
            catch (InvalidDataException error)
            {
                entries.Add(new RecipeEntry<T>(row, Content: null));
                faults.Add(RecipeFormat<T>.About(row.Name, error));
            }
        }

        if (faults.Count > 0)
        {
            var others = faults.Count > 1 ? $" ({faults.Count - 1} more cannot be read.)" : "";
            ReportDamage(faults[0] + others);
        }

        return entries;
    }
}
