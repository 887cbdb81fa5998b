# Every Ninepoint server by its own address, never through a load balancer.
- targets: ["localhost:8080"]
