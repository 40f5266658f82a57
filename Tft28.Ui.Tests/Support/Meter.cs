using System.ComponentModel;

namespace Tft28.Ui.Tests;

/// <summary>A source for bindings.</summary>
internal sealed class Meter : INotifyPropertyChanged
{
    private static readonly PropertyChangedEventArgs VoltsChanged = new(nameof(Volts));

    public event PropertyChangedEventHandler PropertyChanged;

    public int Listeners => PropertyChanged?.GetInvocationList().Length ?? 0;

    public double Volts
    {
        get => Volatile.Read(ref field);
        set
        {
            Volatile.Write(ref field, value);
            PropertyChanged?.Invoke(this, VoltsChanged);
        }
    }
}
