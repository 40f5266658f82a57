using System.ComponentModel;

namespace Tft28.Ui.Linux;

/// <summary>Why a service of the system cannot be used.</summary>
public enum ServiceProblem
{
    /// <summary>It is not installed or not running, or the system has no D-Bus.</summary>
    Missing,

    /// <summary>The program's user is not allowed to do this.</summary>
    Forbidden,

    /// <summary>It did not answer in time.</summary>
    NoAnswer,

    /// <summary>It answered with an error.</summary>
    Failed,
}

/// <summary>
/// A service of the system. Its properties are a copy that it keeps up to date, so reading them never waits. Any thread
/// may use it, and its methods throw a <see cref="SystemServiceException"/>.
/// </summary>
public interface ISystemService : INotifyPropertyChanged
{
    /// <summary>Why its state could not be read at the last try, or null. It goes on trying.</summary>
    ServiceProblem? Problem { get; }
}

/// <summary>A service of the system did not do what was asked.</summary>
/// <param name="service">The service's usual name, such as NetworkManager.</param>
/// <param name="problem">The kind of failure.</param>
/// <param name="innerException">The error from D-Bus.</param>
public sealed class SystemServiceException(string service, ServiceProblem problem, Exception? innerException = null)
    : Exception(Describe(service, problem, innerException), innerException)
{
    /// <summary>The service's usual name, such as NetworkManager.</summary>
    public string Service => service;

    /// <summary>The kind of failure.</summary>
    public ServiceProblem Problem => problem;

    private static string Describe(string service, ServiceProblem problem, Exception? cause) =>
        problem switch
        {
            ServiceProblem.Missing => $"{service} is not running. Install and enable it.",
            ServiceProblem.Forbidden => $"{service} does not allow this. Install the program's polkit rules.",
            ServiceProblem.NoAnswer => $"{service} did not answer. Look at its journal.",
            _ => $"{service} failed. {cause?.Message}".TrimEnd(),
        };
}
