using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Linux;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class NmAttemptTests : IAsyncDisposable
{
    private const string Try = "AddAndActivateConnection2";
    private const string Save = "AddConnection";
    private const string SwitchToSaved = "ActivateConnection";
    private const string EndTrial = "DeactivateConnection";

    private readonly FakeTimeProvider _time = new();
    private readonly FakeNetworkManager _manager;

    public NmAttemptTests()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "A bus's address cannot hold a Windows path.");
        _manager = new FakeNetworkManager(_time);
    }

    public ValueTask DisposeAsync() => _manager.DisposeAsync();

    [Fact]
    public async Task A_change_is_tried_then_saved_and_then_switched_to()
    {
        Assert.Equal(ConnectResult.Connected, await ChangeAsync());
        Assert.Equal([Try, Save, SwitchToSaved], _manager.Changes);
    }

    [Theory]
    [InlineData("UnknownDevice")]
    [InlineData("PermissionDenied")]
    [InlineData("NoReply")]
    public async Task A_change_that_is_saved_stands_even_if_the_switch_to_it_fails(string error)
    {
        _manager.Errors[SwitchToSaved] = error;

        Assert.Equal(ConnectResult.Connected, await ChangeAsync());
        Assert.Equal([Try, Save, SwitchToSaved], _manager.Changes);
    }

    [Fact]
    public async Task A_change_that_cannot_be_saved_fails_and_its_trial_ends()
    {
        _manager.Errors[Save] = "PermissionDenied";

        var error = await Assert.ThrowsAsync<SystemServiceException>(ChangeAsync);

        Assert.Equal(ServiceProblem.Forbidden, error.Problem);
        Assert.Equal([Try, Save, EndTrial], _manager.Changes);
    }

    private Task<ConnectResult> ChangeAsync()
    {
        var adapter = new NetworkAdapter("eth0", IsWifi: false, AdapterStatus.Disconnected);
        var device = new NmDevice("/eth0", adapter, NmDeviceState.Disconnected, Active: null, Profile: null);
        var attempt = new NmAttempt(new NmClient(_manager.Bus), device, _time);
        return attempt.ChangeAsync(NmProfile.ForEthernet(adapter.Name), TestEnds);
    }
}
