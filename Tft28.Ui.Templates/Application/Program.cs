using App;
using Tft28.Ui.Hosting;

var builder = Host.CreateApplicationBuilder(args);
builder.Services.AddApplication().AddSimulator().AddSystemd();
await builder.Build().RunAsync();
