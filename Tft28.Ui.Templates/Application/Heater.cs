using System.ComponentModel;
using Tft28.Ui;

namespace App;

/// <summary>Stands in for your device. It knows no widget, and may change on any thread.</summary>
public sealed class Heater : INotifyPropertyChanged, IDisposable
{
    private const double RoomCelsius = 25;

    private readonly ITimer _sampler;
    private double _celsius = RoomCelsius;

    public Heater(TimeProvider time)
    {
        Temperature = new Feed(time);
        _sampler = time.CreateTimer(_ => Sample(), null, TimeSpan.Zero, TimeSpan.FromMilliseconds(100));
    }

    public event PropertyChangedEventHandler? PropertyChanged;

    public Feed Temperature { get; }

    public double Target
    {
        get;
        set
        {
            field = value;
            PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(nameof(Target)));
        }
    } = 60;

    public bool IsOn
    {
        get;
        set
        {
            field = value;
            PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(nameof(IsOn)));
        }
    }

    public void Dispose() => _sampler.Dispose();

    private void Sample()
    {
        var goal = IsOn ? Target : RoomCelsius;
        _celsius += (goal - _celsius) * 0.03;
        Temperature.Write(_celsius);
    }
}
