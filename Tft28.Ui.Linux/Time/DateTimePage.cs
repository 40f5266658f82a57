using System.Globalization;
using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Shows the clock, turns network time on and off, and sets the zone, the date and the time.</summary>
public sealed class DateTimePage : Page
{
    private static readonly DateOnly FirstDay = new(2020, 1, 1);

    /// <summary>The Saudi calendar cannot show a day after 2077.</summary>
    private static readonly DateOnly LastDay = new(2075, 12, 31);

    private readonly ISystemTime _time;
    private readonly AuditTrail _trail;
    private readonly Label _clock = new() { Role = TextRole.Value, TextAlignment = Align.Center };
    private readonly Label _day = new() { Role = TextRole.Caption, TextAlignment = Align.Center };
    private readonly Switch _switch = new() { Name = "NetworkTime" };
    private readonly SettingRow _network;
    private readonly MenuItem _zone;
    private readonly MenuItem _setDate;
    private readonly MenuItem _setTime;

    /// <summary>What the switch has been set to, until the system has followed.</summary>
    private bool? _wanted;
    private DateTime _shownAt;

    /// <summary>Creates the page.</summary>
    public DateTimePage(ISystemTime time, AuditTrail trail, SystemPageOptions options)
    {
        ArgumentNullException.ThrowIfNull(time);
        ArgumentNullException.ThrowIfNull(trail);
        ArgumentNullException.ThrowIfNull(options);
        RequiredLevel = options.TimeLevel;
        _time = time;
        _trail = trail;
        _zone = new MenuItem("Time zone", ChooseZoneAsync) { Icon = Icons.Location };
        _network = new SettingRow("Network time", _switch);
        _setDate = new MenuItem("Set the date", SetDateAsync) { Icon = Icons.Calendar };
        _setTime = new MenuItem("Set the time", SetTimeAsync) { Icon = Icons.Clock };
        _switch.ValueChanged += (_, isOn) => RunAndReport(() => SwitchAsync(isOn));

        var face = new Column
        {
            Gap = 0,
            Margin = new(0, 0, 0, 4),
            Children = { _clock, _day },
        };
        var menu = new Menu { new ServiceNotice(time, Timedated.Title), face, _zone, _network, _setDate, _setTime };
        Header = new TitleBar("Date and time");
        Content = menu;
        FirstFocus = menu;
        this.Bind(time, (page, _) => page.Show());

        // More often than it changes, so that no second is left out.
        Every(TimeSpan.FromMilliseconds(250), ShowClock);
    }

    private static string ForTrail(DateTimeOffset time) =>
        time.ToString("yyyy-MM-dd HH:mm zzz", CultureInfo.InvariantCulture);

    private void Show()
    {
        var state = _time.NetworkTime;
        _switch.Value = _wanted ?? state.IsOn();
        _network.IsVisible = state != NetworkTime.Unknown;
        _switch.IsEnabled = state != NetworkTime.NotInstalled;
        _network.Hint = state switch
        {
            NetworkTime.NotInstalled => Translate("Not installed"),
            NetworkTime.Waiting => Translate("Waiting for a time server"),
            NetworkTime.Synchronized => Translate("Synchronised"),
            _ => "",
        };
        _zone.IsEnabled = _time.Problem is null;
        _setDate.IsVisible = state is NetworkTime.Off or NetworkTime.NotInstalled;
        _setTime.IsVisible = _setDate.IsVisible;
        _shownAt = default;
        ShowClock();
    }

    private void ShowClock()
    {
        var now = _time.Now;
        var second = now.DateTime.AddTicks(-(now.Ticks % TimeSpan.TicksPerSecond));
        if (second == _shownAt || Screen is not { Culture: var culture } screen)
        {
            return;
        }

        _shownAt = second;
        _clock.Text = now.ToString("T", culture);
        _day.Text = now.ToString("D", culture);
        var city = PlaceNames.In(screen.Language ?? culture).CityOf(_time.Zone);
        _zone.Hint = $"{city} · {Zones.Describe(now.Offset)}";
    }

    private async Task SwitchAsync(bool isOn)
    {
        if (_wanted is { } pending)
        {
            _switch.Value = pending;
            return;
        }

        _wanted = isOn;
        var subject = isOn ? "Network time turned on" : "Network time turned off";
        await ChangeAsync(_time.SetNetworkTimeAsync(isOn), subject, null, null);
        _wanted = null;
        Show();
    }

    private async Task ChooseZoneAsync()
    {
        var culture = Screen!.Culture;
        var language = Screen.Language ?? culture;
        var places = await Task.Run(() => Zones.List(language), Closing);
        var now = _time.Now;
        var before = _time.Zone;
        var chosen = await Navigator.ChooseAsync(
            Translate("Time zone"),
            places,
            place => place.City,
            places.FirstOrDefault(place => place.Zone.Id == before.Id),
            Describe
        );
        if (chosen is { Zone: var zone } && zone.Id != before.Id)
        {
            await ChangeAsync(_time.SetZoneAsync(zone), "Time zone", before.Id, zone.Id);
        }

        string Describe(Zones.Place place)
        {
            var there = TimeZoneInfo.ConvertTime(now, place.Zone);
            var time = there.ToString("t", culture);
            return $"{time} · {Zones.Describe(there.Offset)} · {place.Country}".TrimEnd(' ', '·');
        }
    }

    private async Task SetDateAsync()
    {
        var today = DateOnly.FromDateTime(_time.Now.DateTime).DayNumber;
        var picker = new DatePicker
        {
            Minimum = FirstDay,
            Maximum = LastDay,
            Value = DateOnly.FromDayNumber(Math.Clamp(today, FirstDay.DayNumber, LastDay.DayNumber)),
        };
        var isConfirmed = await Navigator.Push(new PickerSheet("Date", picker)).ResultAsync();
        if (isConfirmed)
        {
            await SetClockAsync(picker.Value.ToDateTime(TimeOnly.FromDateTime(_time.Now.DateTime)));
        }
    }

    private async Task SetTimeAsync()
    {
        var now = _time.Now;
        var picker = new TimePicker { Value = new TimeOnly(now.Hour, now.Minute) };
        var isConfirmed = await Navigator.Push(new PickerSheet("Time@@of day", picker)).ResultAsync();
        if (isConfirmed)
        {
            await SetClockAsync(DateOnly.FromDateTime(_time.Now.DateTime).ToDateTime(picker.Value));
        }
    }

    private async Task SetClockAsync(DateTime local)
    {
        var moments = Zones.MomentsOf(local, _time.Zone);
        var time = local.ToString("t", Screen!.Culture);
        if (moments.Count == 0)
        {
            var message = Translate("On that day the clocks go forward, and skip {0}.", time);
            Navigator.Push(new MessageDialog("No such time", message));
            return;
        }

        var chosen = moments is [var only]
            ? only
            : await Navigator.Push(new RepeatedTimeSheet(time, moments)).ResultAsync();
        if (chosen is { } moment)
        {
            var before = ForTrail(_time.Now);
            await ChangeAsync(_time.SetTimeAsync(moment), "Clock set by hand", before, ForTrail(moment));
        }
    }

    private Task<bool> ChangeAsync(Task change, string subject, string? from, string? to)
    {
        var recorded = RecordAsync();
        return this.TryAsync(() => recorded.WaitAsync(Closing));

        // The change is made even if the page closes first, so the entry must be too.
        async Task RecordAsync()
        {
            using var user = ScreenUser.Pin();
            await change.ConfigureAwait(false);
            _trail.Add(subject, from, to);
        }
    }
}
