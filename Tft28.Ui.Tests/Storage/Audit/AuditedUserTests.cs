using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing;

public sealed class AuditedUserTests
{
    [Fact]
    public async Task A_loop_that_a_command_has_started_does_not_go_on_in_its_user_s_name()
    {
        var later = new TaskCompletionSource();
        Task loop = null;
        AuditTrail trail = null;
        using var ui = AuditRig.Start(() => new Switch { Name = "Heater", Command = StartAsync });
        trail = ui.Trail();
        ui.Run(() => ui.Screen.Access.LogIn(new("Ben", AccessLevel.Operator)));
        ui.Tap("Heater");
        ui.Run(ui.Screen.Access.LogOut);

        later.SetResult();
        await loop;

        Assert.Equal([("Heater", "Ben"), ("Power", null)], ui.AuditEntries().Select(e => (e.Subject, e.User)));

        Task StartAsync(bool isOn, CancellationToken token)
        {
            loop = Task.Run(RegulateAsync, CancellationToken.None);
            return Task.CompletedTask;
        }

        async Task RegulateAsync()
        {
            await later.Task;
            trail.Add("Power", 0, 80);
        }
    }
}
