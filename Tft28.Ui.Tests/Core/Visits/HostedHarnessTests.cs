using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Core;

public class HostedHarnessTests
{
    [Theory]
    [InlineData(Rotation.None, Rotation.Clockwise90)]
    [InlineData(Rotation.Clockwise180, Rotation.Clockwise180)]
    public void The_application_lies_as_it_says_unless_the_test_turns_it(Rotation ofTest, Rotation expected)
    {
        using var ui = UiHarness.Host(services => services.AddTft28Ui().UseHomePage<Page>().Configure(options => options.Rotation = Rotation.Clockwise90), new() { Rotation = ofTest });

        Assert.Equal(expected, ui.Screen.Rotation);
    }

    [Fact]
    public void A_hosted_service_goes_through_every_phase()
    {
        var journal = new Journal();

        UiHarness.Host(services => services.AddHostedService(_ => new Phases(journal)).AddTft28Ui().UseHomePage<Page>()).Dispose();

        journal.Expect("starting", "start", "started", "stopping", "stop", "stopped");
    }

    private sealed class Phases(Journal journal) : IHostedLifecycleService
    {
        public Task StartingAsync(CancellationToken cancellationToken) => Note("starting");

        public Task StartAsync(CancellationToken cancellationToken) => Note("start");

        public Task StartedAsync(CancellationToken cancellationToken) => Note("started");

        public Task StoppingAsync(CancellationToken cancellationToken) => Note("stopping");

        public Task StopAsync(CancellationToken cancellationToken) => Note("stop");

        public Task StoppedAsync(CancellationToken cancellationToken) => Note("stopped");

        private Task Note(string phase)
        {
            journal.Add(phase);
            return Task.CompletedTask;
        }
    }
}
