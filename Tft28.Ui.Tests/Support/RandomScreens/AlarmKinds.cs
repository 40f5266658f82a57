using System.Runtime.CompilerServices;
using Microsoft.Extensions.Time.Testing;
using static Tft28.Ui.Tests.Core.RandomKind;

namespace Tft28.Ui.Tests.Core;

internal static class AlarmKinds
{
    private static readonly ConditionalWeakTable<Widget, Alarm[]> AlarmsOf = [];

    public static RandomKind[] RandomKinds =>
        [
            Of(_ => On(center => new AlarmBanner(center)), Changes),
            Of(_ => On(center => new AlarmList(center)), Changes),
            Of(_ => On(center => new LogView(center.History)), Changes),
        ];

    private static T On<T>(Func<AlarmCenter, T> create)
        where T : Widget
    {
        var center = new AlarmCenter(new FakeTimeProvider(), historyLength: 6);
        var widget = create(center);
        AlarmsOf.Add(
            widget,
            [
                .. Enum.GetValues<Severity>()
                    .Select(severity => center.Define($"{severity}", severity, latches: severity == Severity.Critical)),
            ]
        );
        return widget;
    }

    private static Action[] Changes(Widget widget, Dice dice)
    {
        var alarm = dice.Pick(AlarmsOf.GetValue(widget, _ => []));
        return
        [
            () => alarm.Raise(dice.Text()),
            () => alarm.Raise(),
            alarm.Clear,
            alarm.Acknowledge,
            () =>
            {
                alarm.MaxShelveTime = TimeSpan.FromHours(1);
                alarm.Shelve(TimeSpan.FromHours(1));
            },
            alarm.Unshelve,
            () => Adapt(widget, dice),
        ];
    }

    private static void Adapt(Widget widget, Dice dice)
    {
        var least = dice.Pick(Enum.GetValues<Severity>());
        var title = dice.Text();
        switch (widget)
        {
            case AlarmBanner banner:
                banner.Filter = alarm => alarm.Severity >= least;
                banner.Display = _ => title;
                banner.TapAction = least == Severity.Info ? null : _ => { };
                break;
            case AlarmList list:
                list.Filter = alarm => alarm.Severity >= least;
                list.Display = _ => title;
                list.ShelveTimes = [TimeSpan.FromMinutes(5)];
                break;
            case LogView view:
                view.Filter = entry => entry.Severity >= least;
                view.Display = _ => title;
                break;
        }
    }
}
