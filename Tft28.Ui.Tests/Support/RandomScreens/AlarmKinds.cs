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
        return [() => alarm.Raise(dice.Text()), () => alarm.Raise(), alarm.Clear, alarm.Acknowledge];
    }
}
