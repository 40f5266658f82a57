using System.Diagnostics;
using System.Reflection;

namespace Tft28.Ui.LinuxChecks;

/// <summary>Runs the checks whose class or name holds one of the words, or with no words all of them.</summary>
internal sealed class Runner(string[] words)
{
    private const string Indent = "        ";

    private int _passed;
    private int _failed;

    /// <returns>The exit code.</returns>
    public int Run()
    {
        var schedule = new Schedule(FindSuites());
        if (schedule.IsEmpty)
        {
            Console.Error.WriteLine($"No check has any of these in its name: {string.Join(", ", words)}.");
            return 1;
        }

        if (words.Length == 0)
        {
            // A failure shows in the checks that need the program.
            _ = Programs.PublishAllAsync();
        }

        // Threads of their own, because qemu ends with the thread that started it.
        var count = Math.Min(Environment.ProcessorCount, 4);
        var workers = Enumerable.Range(0, count).Select(_ => new Thread(() => Work(schedule.TakeAny))).ToList();
        workers.Add(new Thread(() => Work(schedule.TakeWaiting)));
        workers.ForEach(worker => worker.Start());
        workers.ForEach(worker => worker.Join());
        Console.WriteLine($"linux: {_passed} passed, {_failed} failed");
        return _failed == 0 ? 0 : 1;
    }

    private static string NameOf(MethodInfo check) => check.Name.Replace('_', ' ');

    private static void SaveEvidence(Machine machine, MethodInfo check)
    {
        var folder = Path.Combine(Host.Checkout, "artifacts", "linux", check.Name);
        machine.SaveEvidence(Directory.CreateDirectory(folder).FullName);
    }

    private IEnumerable<MethodInfo[]> FindSuites() =>
        typeof(Suite)
            .Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Suite)) && !type.IsAbstract)
            .Select(ChecksOf)
            .Where(checks => checks.Length > 0);

    private MethodInfo[] ChecksOf(Type suite) =>
        [
            .. suite
                .GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
                .Where(method => !method.IsSpecialName)
                .Where(IsWanted)
                .OrderBy(method => method.MetadataToken),
        ];

    private bool IsWanted(MethodInfo check)
    {
        var names = $"{check.DeclaringType!.Name} {check.Name} {NameOf(check)}";
        return words.Length == 0 || words.Any(word => names.Contains(word, StringComparison.OrdinalIgnoreCase));
    }

    private void Work(Func<MethodInfo[]?> takeSuite)
    {
        while (takeSuite() is { } checks)
        {
            try
            {
                RunSuite(checks);
            }
            catch (Exception error)
            {
                Fail($"the machine of {checks[0].DeclaringType!.Name}", error.ToString());
            }
        }
    }

    private void RunSuite(MethodInfo[] checks)
    {
        var suite = (Suite)Activator.CreateInstance(checks[0].DeclaringType!)!;
        using var machine = Machine.Restore();
        suite.Machine = machine;
        foreach (var check in checks)
        {
            RunCheck(suite, check);
            machine.Tidy();
        }
    }

    private void RunCheck(Suite suite, MethodInfo check)
    {
        var stopwatch = Stopwatch.StartNew();
        List<string> problems = [];
        try
        {
            check.CreateDelegate<Action>(suite).Invoke();
        }
        catch (Exception error)
        {
            problems.Add(error.ToString());
        }

        var violations = suite.Machine.Wires.TakeViolations();
        problems.AddRange(violations.Distinct().Take(10).Select(violation => $"An emulated chip objects: {violation}"));
        if (problems.Count > 0)
        {
            SaveEvidence(suite.Machine, check);
            problems.Add($"The guest's console and the panel's picture are in artifacts/linux/{check.Name}.");
            Fail(NameOf(check), string.Join('\n', problems));
            return;
        }

        Interlocked.Increment(ref _passed);
        Console.WriteLine($"ok      {NameOf(check)} ({stopwatch.Elapsed.TotalSeconds:F0} s)");
    }

    private void Fail(string name, string details)
    {
        Interlocked.Increment(ref _failed);
        Console.WriteLine($"FAILED  {name}\n{Indent}{details.ReplaceLineEndings("\n" + Indent)}");
    }
}
